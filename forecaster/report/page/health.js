// Whether the forecast can be relied on: its age, a failed run since, and the run's warnings.

function healthNotices({ health, maxAgeHours }) {
  const hours = (Date.now() - new Date(health.finishedAt)) / 3.6e6;
  const age =
    hours < 48 ? counted(Math.round(hours), "hour") : counted(Math.floor(hours / 24), "day");
  const failure = health.laterFailure;
  const problems = [
    hours > maxAgeHours &&
      `This forecast is ${age} old. The job has stopped, or this report is not being refreshed.`,
    failure &&
      `Run ${failure.run_id} failed, so this is still the forecast of run ${health.runId}. ${failure.error ?? ""}`,
    !health.full && "Only single SKUs have been forecast so far: there has been no full run.",
  ];
  return problems.filter(Boolean).map((problem) => el("p.notice.bad", { role: "alert" }, problem));
}

function healthLine({ health, skuCount }) {
  const warned = health.warnings.length > 0;
  const facts = [
    `Run ${health.runId} finished on ${momentName(health.finishedAt)}`,
    counted(skuCount, "SKU"),
    health.fallbacks
      ? el("a", { href: "#show=fallback" }, `${whole(health.fallbacks)} on a fallback model`)
      : "none on a fallback model",
    health.rerun > 0 && `${whole(health.rerun)} forecast separately`,
    warned ? counted(health.warnings.length, "warning") : "no warnings",
  ].filter(Boolean);
  return el(
    `div.health.${warned ? "warned" : "good"}`,
    {},
    facts.flatMap((fact, i) => (i ? [" · ", fact] : [fact])),
    warned && warningList(health),
  );
}

// For a sheet, which a bookmark opens without the overview.
function foldedWarnings({ health }) {
  const count = health.warnings.length;
  const heading = el(
    "summary",
    {},
    `The run that made this report has ${counted(count, "warning")}`,
  );
  return count > 0 && el("details.health.warned", {}, heading, warningList(health));
}

function warningList({ warnings }) {
  return el(
    "ul",
    {},
    warnings.map((warning) => el("li", {}, warning)),
  );
}
