-- Written by the release 73edf75, through tests/release/regenerate.py.
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;
CREATE FUNCTION public.forecast_overrides_stamp() RETURNS trigger
    LANGUAGE plpgsql
    AS $$ BEGIN NEW.set_at = timezone('utc', now()); RETURN NEW; END $$;
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE public.drivers (
    name character varying(1000) NOT NULL,
    sku character varying(100),
    family character varying(1000),
    date date NOT NULL,
    value double precision NOT NULL,
    forecaster_row bigint NOT NULL,
    forecaster_import integer
);
CREATE SEQUENCE public.drivers_forecaster_row_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.drivers_forecaster_row_seq OWNED BY public.drivers.forecaster_row;
CREATE TABLE public.events (
    name character varying(1000) NOT NULL,
    sku character varying(100),
    family character varying(1000),
    start date NOT NULL,
    "end" date,
    shape character varying(1000),
    forecaster_row bigint NOT NULL,
    forecaster_import integer
);
CREATE SEQUENCE public.events_forecaster_row_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.events_forecaster_row_seq OWNED BY public.events.forecaster_row;
CREATE TABLE public.forecaster_accuracy (
    run_id integer NOT NULL,
    sku character varying(100) NOT NULL,
    model character varying(40) NOT NULL,
    chosen integer NOT NULL,
    weight double precision NOT NULL,
    months integer NOT NULL,
    cumulative_error double precision,
    mean_error double precision,
    relative_error double precision,
    mae double precision,
    relative_mae double precision,
    mse double precision,
    relative_mse double precision,
    rmse double precision,
    theil_t double precision,
    bias_share double precision,
    variance_share double precision,
    covariance_share double precision,
    janus double precision,
    parameters character varying(4000),
    note character varying(400)
);
CREATE TABLE public.forecaster_member (
    edition integer NOT NULL,
    sku character varying(100) NOT NULL,
    run_id integer NOT NULL,
    archive_run_id integer,
    code_hash integer NOT NULL
);
CREATE TABLE public.forecaster_state (
    id integer NOT NULL,
    edition integer
);
CREATE VIEW public.forecast_accuracy_current AS
 SELECT forecaster_accuracy.sku,
    forecaster_accuracy.model,
    forecaster_accuracy.chosen,
    forecaster_accuracy.weight,
    forecaster_accuracy.months,
    forecaster_accuracy.cumulative_error,
    forecaster_accuracy.mean_error,
    forecaster_accuracy.relative_error,
    forecaster_accuracy.mae,
    forecaster_accuracy.relative_mae,
    forecaster_accuracy.mse,
    forecaster_accuracy.relative_mse,
    forecaster_accuracy.rmse,
    forecaster_accuracy.theil_t,
    forecaster_accuracy.bias_share,
    forecaster_accuracy.variance_share,
    forecaster_accuracy.covariance_share,
    forecaster_accuracy.janus,
    forecaster_accuracy.parameters,
    forecaster_accuracy.note,
    forecaster_accuracy.run_id
   FROM ((public.forecaster_state
     JOIN public.forecaster_member ON (((forecaster_state.id = 1) AND (forecaster_member.edition = forecaster_state.edition))))
     JOIN public.forecaster_accuracy ON (((forecaster_accuracy.run_id = forecaster_member.run_id) AND ((forecaster_accuracy.sku)::text = (forecaster_member.sku)::text))));
CREATE TABLE public.forecaster_alert (
    run_id integer NOT NULL,
    sku character varying(100) NOT NULL,
    kind character varying(20) NOT NULL,
    message character varying(1000) NOT NULL,
    units_at_stake double precision NOT NULL,
    value_at_stake double precision,
    weight double precision NOT NULL,
    max_alerts integer NOT NULL
);
CREATE VIEW public.forecast_alerts_current AS
 SELECT ranked.priority,
    ranked.sku,
    ranked.kind,
    ranked.message,
    ranked.units_at_stake,
    ranked.value_at_stake,
    ranked.run_id
   FROM ( SELECT forecaster_alert.sku,
            forecaster_alert.kind,
            forecaster_alert.message,
            forecaster_alert.units_at_stake,
            forecaster_alert.value_at_stake,
            forecaster_alert.weight,
            forecaster_alert.max_alerts,
            forecaster_alert.run_id,
            row_number() OVER (ORDER BY forecaster_alert.weight DESC, forecaster_alert.sku, forecaster_alert.kind) AS priority
           FROM ((public.forecaster_state
             JOIN public.forecaster_member ON (((forecaster_state.id = 1) AND (forecaster_member.edition = forecaster_state.edition))))
             JOIN public.forecaster_alert ON (((forecaster_alert.run_id = forecaster_member.run_id) AND ((forecaster_alert.sku)::text = (forecaster_member.sku)::text))))) ranked
  WHERE (ranked.max_alerts >= ranked.priority);
CREATE TABLE public.forecaster_cleaning (
    run_id integer NOT NULL,
    sku character varying(100) NOT NULL,
    month_start date NOT NULL,
    quantity double precision NOT NULL,
    cleaned double precision NOT NULL,
    reason character varying(200) NOT NULL
);
CREATE VIEW public.forecast_cleaning_current AS
 SELECT forecaster_cleaning.sku,
    forecaster_cleaning.month_start,
    forecaster_cleaning.quantity,
    forecaster_cleaning.cleaned,
    forecaster_cleaning.reason,
    forecaster_cleaning.run_id
   FROM ((public.forecaster_state
     JOIN public.forecaster_member ON (((forecaster_state.id = 1) AND (forecaster_member.edition = forecaster_state.edition))))
     JOIN public.forecaster_cleaning ON (((forecaster_cleaning.run_id = forecaster_member.run_id) AND ((forecaster_cleaning.sku)::text = (forecaster_member.sku)::text))));
CREATE TABLE public.forecast_overrides (
    sku character varying(100) NOT NULL,
    month_start date NOT NULL,
    quantity double precision NOT NULL,
    author character varying(100) DEFAULT CURRENT_USER,
    note character varying(1000),
    set_at timestamp without time zone DEFAULT timezone('utc'::text, now()) NOT NULL,
    sku_key character varying(100) GENERATED ALWAYS AS (lower(ltrim(rtrim((sku)::text)))) STORED,
    CONSTRAINT override_month_is_a_plain_date_on_the_1st CHECK ((EXTRACT(day FROM month_start) = (1)::numeric)),
    CONSTRAINT override_quantity_is_zero_or_more CHECK (((quantity >= (0)::double precision) AND (quantity <= ('1000000000000'::bigint)::double precision))),
    CONSTRAINT override_sku_is_a_plain_code CHECK (((ltrim((sku)::text) <> ''::text) AND (ascii(ltrim((sku)::text)) <> ALL (ARRAY[9, 10, 13, 160])) AND (ascii("right"(rtrim((sku)::text), 1)) <> ALL (ARRAY[9, 10, 13, 160]))))
);
CREATE TABLE public.forecaster_forecast (
    run_id integer NOT NULL,
    sku character varying(100) NOT NULL,
    month_start date NOT NULL,
    quantity double precision NOT NULL,
    units bigint NOT NULL,
    lower_80 double precision NOT NULL,
    upper_80 double precision NOT NULL,
    lower_95 double precision NOT NULL,
    upper_95 double precision NOT NULL,
    lag_months integer,
    baseline_quantity double precision,
    override_quantity double precision
);
CREATE TABLE public.forecaster_sku (
    run_id integer NOT NULL,
    sku character varying(100) NOT NULL,
    description character varying(400),
    family character varying(200),
    phase character varying(20) NOT NULL,
    pattern character varying(20) NOT NULL,
    model character varying(40) NOT NULL,
    reason character varying(2000) NOT NULL,
    fallback character varying(1000),
    failed integer NOT NULL,
    age_months integer NOT NULL,
    first_sale_month date,
    last_sale_month date,
    peak_month date,
    end_of_life_month date,
    min_stock double precision,
    lead_time_demand double precision,
    lead_time_days double precision,
    service_level double precision,
    remaining_demand double precision,
    unit_price double precision,
    abc_class character varying(1),
    xyz_class character varying(1),
    sales_12m double precision,
    sales_previous_12m double precision,
    replaces character varying(1000),
    replaced_by character varying(1000),
    curve character varying(400),
    season character varying(400),
    held_out character varying(400)
);
CREATE VIEW public.forecast_current AS
 SELECT forecaster_forecast.sku,
    forecaster_forecast.month_start,
    COALESCE(forecast_overrides.quantity, forecaster_forecast.quantity) AS quantity,
    COALESCE((floor((forecast_overrides.quantity + (0.5)::double precision)))::bigint, forecaster_forecast.units) AS units,
        CASE
            WHEN (forecast_overrides.quantity IS NULL) THEN forecaster_forecast.lower_80
            WHEN ((forecast_overrides.quantity + (forecaster_forecast.lower_80 - forecaster_forecast.quantity)) > (0)::double precision) THEN (forecast_overrides.quantity + (forecaster_forecast.lower_80 - forecaster_forecast.quantity))
            ELSE (0.0)::double precision
        END AS lower_80,
        CASE
            WHEN (forecast_overrides.quantity IS NULL) THEN forecaster_forecast.upper_80
            WHEN ((forecast_overrides.quantity + (forecaster_forecast.upper_80 - forecaster_forecast.quantity)) > (0)::double precision) THEN (forecast_overrides.quantity + (forecaster_forecast.upper_80 - forecaster_forecast.quantity))
            ELSE (0.0)::double precision
        END AS upper_80,
        CASE
            WHEN (forecast_overrides.quantity IS NULL) THEN forecaster_forecast.lower_95
            WHEN ((forecast_overrides.quantity + (forecaster_forecast.lower_95 - forecaster_forecast.quantity)) > (0)::double precision) THEN (forecast_overrides.quantity + (forecaster_forecast.lower_95 - forecaster_forecast.quantity))
            ELSE (0.0)::double precision
        END AS lower_95,
        CASE
            WHEN (forecast_overrides.quantity IS NULL) THEN forecaster_forecast.upper_95
            WHEN ((forecast_overrides.quantity + (forecaster_forecast.upper_95 - forecaster_forecast.quantity)) > (0)::double precision) THEN (forecast_overrides.quantity + (forecaster_forecast.upper_95 - forecaster_forecast.quantity))
            ELSE (0.0)::double precision
        END AS upper_95,
    forecaster_forecast.quantity AS statistical_quantity,
        CASE
            WHEN (forecast_overrides.quantity IS NULL) THEN 0
            ELSE 1
        END AS overridden,
    forecaster_sku.model,
    forecaster_forecast.run_id
   FROM ((((public.forecaster_state
     JOIN public.forecaster_member ON (((forecaster_state.id = 1) AND (forecaster_member.edition = forecaster_state.edition))))
     JOIN public.forecaster_sku ON (((forecaster_sku.run_id = forecaster_member.run_id) AND ((forecaster_sku.sku)::text = (forecaster_member.sku)::text))))
     JOIN public.forecaster_forecast ON (((forecaster_forecast.run_id = forecaster_member.run_id) AND ((forecaster_forecast.sku)::text = (forecaster_member.sku)::text))))
     LEFT JOIN public.forecast_overrides ON ((((forecast_overrides.sku_key)::text = lower((forecaster_member.sku)::text)) AND ((ltrim(rtrim((forecast_overrides.sku)::text)) = (forecaster_member.sku)::text) OR (NOT (EXISTS ( SELECT 1
           FROM public.forecaster_member other
          WHERE ((other.edition = forecaster_member.edition) AND ((other.sku)::text = ltrim(rtrim((forecast_overrides.sku)::text))) AND (other.code_hash = forecaster_member.code_hash)))))) AND (forecast_overrides.month_start = forecaster_forecast.month_start))));
CREATE TABLE public.forecaster_history (
    run_id integer NOT NULL,
    sku character varying(100) NOT NULL,
    month_start date NOT NULL,
    quantity double precision NOT NULL
);
CREATE VIEW public.forecast_family_current AS
 SELECT forecaster_sku.family,
    sum(
        CASE
            WHEN (forecaster_forecast.lag_months = 0) THEN 1
            ELSE NULL::integer
        END) AS sku_count,
    sum(
        CASE
            WHEN (forecaster_forecast.lag_months = 0) THEN forecaster_sku.sales_12m
            ELSE NULL::double precision
        END) AS sales_12m,
    sum(
        CASE
            WHEN (forecaster_forecast.lag_months = 0) THEN forecaster_sku.sales_previous_12m
            ELSE NULL::double precision
        END) AS sales_previous_12m,
    (sum(
        CASE
            WHEN (forecaster_forecast.lag_months = 0) THEN forecaster_sku.sales_12m
            ELSE NULL::double precision
        END) / NULLIF(sum(sum(
        CASE
            WHEN (forecaster_forecast.lag_months = 0) THEN forecaster_sku.sales_12m
            ELSE NULL::double precision
        END)) OVER (), (0)::double precision)) AS sales_share,
        CASE
            WHEN (sum(
            CASE
                WHEN (forecaster_forecast.lag_months = 0) THEN forecaster_sku.sales_previous_12m
                ELSE NULL::double precision
            END) > (0)::double precision) THEN ((sum(
            CASE
                WHEN (forecaster_forecast.lag_months = 0) THEN forecaster_sku.sales_12m
                ELSE NULL::double precision
            END) - sum(
            CASE
                WHEN (forecaster_forecast.lag_months = 0) THEN forecaster_sku.sales_previous_12m
                ELSE NULL::double precision
            END)) / NULLIF(sum(
            CASE
                WHEN (forecaster_forecast.lag_months = 0) THEN forecaster_sku.sales_previous_12m
                ELSE NULL::double precision
            END), (0)::double precision))
            ELSE NULL::double precision
        END AS sales_growth,
    sum(COALESCE(forecast_overrides.quantity, forecaster_forecast.quantity)) AS forecast_quantity,
    (sum(COALESCE(forecast_overrides.quantity, forecaster_forecast.quantity)) / NULLIF(sum(sum(COALESCE(forecast_overrides.quantity, forecaster_forecast.quantity))) OVER (), (0)::double precision)) AS forecast_share,
        CASE
            WHEN (sum(
            CASE
                WHEN (forecaster_forecast.lag_months < 12) THEN COALESCE(forecaster_history.quantity, (0)::double precision)
                ELSE NULL::double precision
            END) > (0)::double precision) THEN ((sum(COALESCE(forecast_overrides.quantity, forecaster_forecast.quantity)) - sum(
            CASE
                WHEN (forecaster_forecast.lag_months < 12) THEN COALESCE(forecaster_history.quantity, (0)::double precision)
                ELSE NULL::double precision
            END)) / NULLIF(sum(
            CASE
                WHEN (forecaster_forecast.lag_months < 12) THEN COALESCE(forecaster_history.quantity, (0)::double precision)
                ELSE NULL::double precision
            END), (0)::double precision))
            ELSE NULL::double precision
        END AS forecast_growth
   FROM (((((public.forecaster_state
     JOIN public.forecaster_member ON (((forecaster_state.id = 1) AND (forecaster_member.edition = forecaster_state.edition))))
     JOIN public.forecaster_sku ON (((forecaster_sku.run_id = forecaster_member.run_id) AND ((forecaster_sku.sku)::text = (forecaster_member.sku)::text))))
     JOIN public.forecaster_forecast ON (((forecaster_forecast.run_id = forecaster_member.run_id) AND ((forecaster_forecast.sku)::text = (forecaster_member.sku)::text))))
     LEFT JOIN public.forecast_overrides ON ((((forecast_overrides.sku_key)::text = lower((forecaster_member.sku)::text)) AND ((ltrim(rtrim((forecast_overrides.sku)::text)) = (forecaster_member.sku)::text) OR (NOT (EXISTS ( SELECT 1
           FROM public.forecaster_member other
          WHERE ((other.edition = forecaster_member.edition) AND ((other.sku)::text = ltrim(rtrim((forecast_overrides.sku)::text))) AND (other.code_hash = forecaster_member.code_hash)))))) AND (forecast_overrides.month_start = forecaster_forecast.month_start))))
     LEFT JOIN public.forecaster_history ON (((forecaster_history.run_id = forecaster_member.run_id) AND ((forecaster_history.sku)::text = (forecaster_member.sku)::text) AND (forecaster_history.month_start = ((forecaster_forecast.month_start + '-1 years'::interval))::date))))
  WHERE (forecaster_forecast.lag_months < 12)
  GROUP BY forecaster_sku.family;
CREATE VIEW public.forecast_family_month_current AS
 SELECT forecaster_sku.family,
    forecaster_forecast.month_start,
    sum(COALESCE(forecast_overrides.quantity, forecaster_forecast.quantity)) AS quantity,
    sum(forecaster_forecast.quantity) AS statistical_quantity,
    sum((COALESCE(forecast_overrides.quantity, forecaster_forecast.quantity) * forecaster_sku.unit_price)) AS value,
    (sum(COALESCE(forecast_overrides.quantity, forecaster_forecast.quantity)) / NULLIF(sum(sum(COALESCE(forecast_overrides.quantity, forecaster_forecast.quantity))) OVER (PARTITION BY forecaster_forecast.month_start), (0)::double precision)) AS share,
    sum(
        CASE
            WHEN (forecaster_forecast.lag_months < 12) THEN COALESCE(forecaster_history.quantity, (0)::double precision)
            ELSE NULL::double precision
        END) AS year_ago_quantity,
        CASE
            WHEN (sum(
            CASE
                WHEN (forecaster_forecast.lag_months < 12) THEN COALESCE(forecaster_history.quantity, (0)::double precision)
                ELSE NULL::double precision
            END) > (0)::double precision) THEN ((sum(COALESCE(forecast_overrides.quantity, forecaster_forecast.quantity)) - sum(
            CASE
                WHEN (forecaster_forecast.lag_months < 12) THEN COALESCE(forecaster_history.quantity, (0)::double precision)
                ELSE NULL::double precision
            END)) / NULLIF(sum(
            CASE
                WHEN (forecaster_forecast.lag_months < 12) THEN COALESCE(forecaster_history.quantity, (0)::double precision)
                ELSE NULL::double precision
            END), (0)::double precision))
            ELSE NULL::double precision
        END AS growth
   FROM (((((public.forecaster_state
     JOIN public.forecaster_member ON (((forecaster_state.id = 1) AND (forecaster_member.edition = forecaster_state.edition))))
     JOIN public.forecaster_sku ON (((forecaster_sku.run_id = forecaster_member.run_id) AND ((forecaster_sku.sku)::text = (forecaster_member.sku)::text))))
     JOIN public.forecaster_forecast ON (((forecaster_forecast.run_id = forecaster_member.run_id) AND ((forecaster_forecast.sku)::text = (forecaster_member.sku)::text))))
     LEFT JOIN public.forecast_overrides ON ((((forecast_overrides.sku_key)::text = lower((forecaster_member.sku)::text)) AND ((ltrim(rtrim((forecast_overrides.sku)::text)) = (forecaster_member.sku)::text) OR (NOT (EXISTS ( SELECT 1
           FROM public.forecaster_member other
          WHERE ((other.edition = forecaster_member.edition) AND ((other.sku)::text = ltrim(rtrim((forecast_overrides.sku)::text))) AND (other.code_hash = forecaster_member.code_hash)))))) AND (forecast_overrides.month_start = forecaster_forecast.month_start))))
     LEFT JOIN public.forecaster_history ON (((forecaster_history.run_id = forecaster_member.run_id) AND ((forecaster_history.sku)::text = (forecaster_member.sku)::text) AND (forecaster_history.month_start = ((forecaster_forecast.month_start + '-1 years'::interval))::date))))
  GROUP BY forecaster_sku.family, forecaster_forecast.month_start;
CREATE VIEW public.forecast_history_current AS
 SELECT forecaster_history.sku,
    forecaster_history.month_start,
    forecaster_history.quantity,
    forecaster_history.run_id
   FROM ((public.forecaster_state
     JOIN public.forecaster_member ON (((forecaster_state.id = 1) AND (forecaster_member.edition = forecaster_state.edition))))
     JOIN public.forecaster_history ON (((forecaster_history.run_id = forecaster_member.run_id) AND ((forecaster_history.sku)::text = (forecaster_member.sku)::text))));
CREATE TABLE public.forecaster_run (
    run_id integer NOT NULL,
    status character varying(20) NOT NULL,
    scope character varying(20) NOT NULL,
    as_of date NOT NULL,
    origin_month date NOT NULL,
    started_at timestamp without time zone NOT NULL,
    finished_at timestamp without time zone,
    sku_count integer,
    fallback_count integer,
    failed_count integer,
    settings character varying,
    warnings character varying,
    error character varying
);
CREATE VIEW public.forecast_overrides_current AS
 SELECT COALESCE(min((seen.published_sku)::text), min((seen.sku)::text)) AS sku,
    seen.month_start,
    min(seen.quantity) AS quantity,
    min(seen.statistical_quantity) AS statistical_quantity,
        CASE
            WHEN (min((seen.published_sku)::text) IS NULL) THEN 'unknown_sku'::text
            WHEN (min(seen.statistical_quantity) IS NOT NULL) THEN 'applied'::text
            WHEN (seen.month_start < min(seen.origin_month)) THEN 'past'::text
            ELSE 'beyond_horizon'::text
        END AS status,
    min((seen.author)::text) AS author,
    min((seen.note)::text) AS note,
    min(seen.set_at) AS set_at
   FROM ( SELECT forecast_overrides.sku,
            forecast_overrides.month_start,
            forecast_overrides.quantity,
            forecast_overrides.author,
            forecast_overrides.note,
            forecast_overrides.set_at,
            forecast_overrides.sku_key,
            forecaster_member.sku AS published_sku,
            forecaster_run.origin_month,
            forecaster_forecast.quantity AS statistical_quantity
           FROM ((((public.forecaster_state
             JOIN public.forecaster_member ON (((forecaster_state.id = 1) AND (forecaster_member.edition = forecaster_state.edition))))
             JOIN public.forecast_overrides ON ((((forecast_overrides.sku_key)::text = lower((forecaster_member.sku)::text)) AND ((ltrim(rtrim((forecast_overrides.sku)::text)) = (forecaster_member.sku)::text) OR (NOT (EXISTS ( SELECT 1
                   FROM public.forecaster_member other
                  WHERE ((other.edition = forecaster_member.edition) AND ((other.sku)::text = ltrim(rtrim((forecast_overrides.sku)::text))) AND (other.code_hash = forecaster_member.code_hash)))))))))
             JOIN public.forecaster_run ON ((forecaster_run.run_id = forecaster_member.run_id)))
             LEFT JOIN public.forecaster_forecast ON (((forecaster_forecast.run_id = forecaster_member.run_id) AND ((forecaster_forecast.sku)::text = (forecaster_member.sku)::text) AND (forecaster_forecast.month_start = forecast_overrides.month_start))))
        UNION ALL
         SELECT forecast_overrides.sku,
            forecast_overrides.month_start,
            forecast_overrides.quantity,
            forecast_overrides.author,
            forecast_overrides.note,
            forecast_overrides.set_at,
            forecast_overrides.sku_key,
            NULL::character varying AS anon_1,
            NULL::date AS anon__1,
            NULL::double precision AS anon__2
           FROM public.forecast_overrides) seen
  GROUP BY seen.sku_key, seen.month_start;
CREATE TABLE public.forecaster_archive (
    origin_month date NOT NULL,
    edition integer NOT NULL
);
CREATE TABLE public.forecaster_stockout (
    run_id integer NOT NULL,
    sku character varying(100) NOT NULL,
    month_start date NOT NULL
);
CREATE VIEW public.forecast_realised AS
 SELECT forecaster_member.sku,
    forecaster_forecast.month_start,
    forecaster_archive.origin_month,
    forecaster_forecast.lag_months,
        CASE
            WHEN (forecaster_history.quantity > (0)::double precision) THEN forecaster_history.quantity
            ELSE (0.0)::double precision
        END AS actual,
    COALESCE(COALESCE(forecast_overrides.quantity, forecaster_forecast.override_quantity), forecaster_forecast.quantity) AS quantity,
    forecaster_forecast.quantity AS statistical_quantity,
    forecaster_forecast.baseline_quantity,
        CASE
            WHEN (COALESCE(forecast_overrides.quantity, forecaster_forecast.override_quantity) IS NULL) THEN 0
            ELSE 1
        END AS overridden,
    forecaster_forecast.lower_80,
    forecaster_forecast.upper_80,
    forecaster_forecast.lower_95,
    forecaster_forecast.upper_95
   FROM ((((((((public.forecaster_state
     JOIN public.forecaster_member ON (((forecaster_state.id = 1) AND (forecaster_member.edition = forecaster_state.edition))))
     JOIN public.forecaster_run ON ((forecaster_run.run_id = forecaster_member.run_id)))
     JOIN public.forecaster_archive ON ((forecaster_archive.origin_month < forecaster_run.origin_month)))
     JOIN public.forecaster_member archived ON (((archived.edition = forecaster_archive.edition) AND ((archived.sku)::text = (forecaster_member.sku)::text))))
     JOIN public.forecaster_forecast ON (((forecaster_forecast.run_id = archived.archive_run_id) AND ((forecaster_forecast.sku)::text = (archived.sku)::text) AND (forecaster_forecast.month_start < forecaster_run.origin_month))))
     LEFT JOIN public.forecaster_history ON (((forecaster_history.run_id = forecaster_member.run_id) AND ((forecaster_history.sku)::text = (forecaster_member.sku)::text) AND (forecaster_history.month_start = forecaster_forecast.month_start))))
     LEFT JOIN public.forecaster_stockout ON (((forecaster_stockout.run_id = forecaster_member.run_id) AND ((forecaster_stockout.sku)::text = (forecaster_member.sku)::text) AND (forecaster_stockout.month_start = forecaster_forecast.month_start))))
     LEFT JOIN public.forecast_overrides ON ((((forecast_overrides.sku_key)::text = lower((forecaster_member.sku)::text)) AND ((ltrim(rtrim((forecast_overrides.sku)::text)) = (forecaster_member.sku)::text) OR (NOT (EXISTS ( SELECT 1
           FROM public.forecaster_member other
          WHERE ((other.edition = forecaster_member.edition) AND ((other.sku)::text = ltrim(rtrim((forecast_overrides.sku)::text))) AND (other.code_hash = forecaster_member.code_hash)))))) AND (forecast_overrides.month_start = forecaster_forecast.month_start) AND (forecast_overrides.set_at < ((forecaster_archive.origin_month + '1 mon'::interval))::date))))
  WHERE (forecaster_stockout.sku IS NULL);
CREATE VIEW public.forecast_runs AS
 SELECT forecaster_run.run_id,
    forecaster_run.status,
    forecaster_run.scope,
    forecaster_run.as_of,
    forecaster_run.origin_month,
    forecaster_run.started_at,
    forecaster_run.finished_at,
    forecaster_run.sku_count,
    forecaster_run.fallback_count,
    forecaster_run.failed_count,
    forecaster_run.settings,
    forecaster_run.warnings,
    forecaster_run.error
   FROM public.forecaster_run;
CREATE VIEW public.forecast_sku_current AS
 SELECT forecaster_sku.sku,
    forecaster_sku.description,
    forecaster_sku.family,
    forecaster_sku.phase,
    forecaster_sku.pattern,
    forecaster_sku.model,
    forecaster_sku.reason,
    forecaster_sku.fallback,
    forecaster_sku.failed,
    forecaster_sku.age_months,
    forecaster_sku.first_sale_month,
    forecaster_sku.last_sale_month,
    forecaster_sku.peak_month,
    forecaster_sku.end_of_life_month,
    forecaster_sku.min_stock,
    forecaster_sku.lead_time_demand,
    forecaster_sku.lead_time_days,
    forecaster_sku.service_level,
    forecaster_sku.remaining_demand,
    forecaster_sku.unit_price,
    forecaster_sku.abc_class,
    forecaster_sku.xyz_class,
    forecaster_sku.sales_12m,
    forecaster_sku.sales_previous_12m,
    forecaster_sku.replaces,
    forecaster_sku.replaced_by,
    forecaster_sku.curve,
    forecaster_sku.season,
    forecaster_sku.held_out,
    forecaster_sku.run_id
   FROM ((public.forecaster_state
     JOIN public.forecaster_member ON (((forecaster_state.id = 1) AND (forecaster_member.edition = forecaster_state.edition))))
     JOIN public.forecaster_sku ON (((forecaster_sku.run_id = forecaster_member.run_id) AND ((forecaster_sku.sku)::text = (forecaster_member.sku)::text))));
CREATE VIEW public.forecast_stockouts_current AS
 SELECT forecaster_stockout.sku,
    forecaster_stockout.month_start,
    forecaster_stockout.run_id
   FROM ((public.forecaster_state
     JOIN public.forecaster_member ON (((forecaster_state.id = 1) AND (forecaster_member.edition = forecaster_state.edition))))
     JOIN public.forecaster_stockout ON (((forecaster_stockout.run_id = forecaster_member.run_id) AND ((forecaster_stockout.sku)::text = (forecaster_member.sku)::text))));
CREATE VIEW public.forecast_value_added AS
 SELECT realised.lag_months,
    count(*) AS forecast_count,
    sum(realised.overridden) AS override_count,
    sum(realised.actual) AS actual,
    (sum(abs((realised.quantity - realised.actual))) / NULLIF(sum(realised.actual), (0)::double precision)) AS wape,
    (sum(abs((realised.statistical_quantity - realised.actual))) / NULLIF(sum(realised.actual), (0)::double precision)) AS statistical_wape,
    (sum(abs((realised.baseline_quantity - realised.actual))) / NULLIF(sum(realised.actual), (0)::double precision)) AS baseline_wape,
    ((sum(abs((realised.baseline_quantity - realised.actual))) - sum(abs((realised.statistical_quantity - realised.actual)))) / NULLIF(sum(realised.actual), (0)::double precision)) AS model_value_added,
    ((sum(abs((realised.statistical_quantity - realised.actual))) - sum(abs((realised.quantity - realised.actual)))) / NULLIF(sum(realised.actual), (0)::double precision)) AS override_value_added,
    ((sum(realised.quantity) - sum(realised.actual)) / NULLIF(sum(realised.actual), (0)::double precision)) AS bias,
    ((sum(
        CASE
            WHEN ((realised.actual >= realised.lower_80) AND (realised.actual <= realised.upper_80)) THEN 1
            ELSE 0
        END))::double precision / (NULLIF(count(*), 0))::double precision) AS coverage_80,
    ((sum(
        CASE
            WHEN ((realised.actual >= realised.lower_95) AND (realised.actual <= realised.upper_95)) THEN 1
            ELSE 0
        END))::double precision / (NULLIF(count(*), 0))::double precision) AS coverage_95
   FROM ( SELECT forecaster_member.sku,
            forecaster_forecast.month_start,
            forecaster_archive.origin_month,
            forecaster_forecast.lag_months,
                CASE
                    WHEN (forecaster_history.quantity > (0)::double precision) THEN forecaster_history.quantity
                    ELSE (0.0)::double precision
                END AS actual,
            COALESCE(COALESCE(forecast_overrides.quantity, forecaster_forecast.override_quantity), forecaster_forecast.quantity) AS quantity,
            forecaster_forecast.quantity AS statistical_quantity,
            forecaster_forecast.baseline_quantity,
                CASE
                    WHEN (COALESCE(forecast_overrides.quantity, forecaster_forecast.override_quantity) IS NULL) THEN 0
                    ELSE 1
                END AS overridden,
            forecaster_forecast.lower_80,
            forecaster_forecast.upper_80,
            forecaster_forecast.lower_95,
            forecaster_forecast.upper_95
           FROM ((((((((public.forecaster_state
             JOIN public.forecaster_member ON (((forecaster_state.id = 1) AND (forecaster_member.edition = forecaster_state.edition))))
             JOIN public.forecaster_run ON ((forecaster_run.run_id = forecaster_member.run_id)))
             JOIN public.forecaster_archive ON ((forecaster_archive.origin_month < forecaster_run.origin_month)))
             JOIN public.forecaster_member archived ON (((archived.edition = forecaster_archive.edition) AND ((archived.sku)::text = (forecaster_member.sku)::text))))
             JOIN public.forecaster_forecast ON (((forecaster_forecast.run_id = archived.archive_run_id) AND ((forecaster_forecast.sku)::text = (archived.sku)::text) AND (forecaster_forecast.month_start < forecaster_run.origin_month))))
             LEFT JOIN public.forecaster_history ON (((forecaster_history.run_id = forecaster_member.run_id) AND ((forecaster_history.sku)::text = (forecaster_member.sku)::text) AND (forecaster_history.month_start = forecaster_forecast.month_start))))
             LEFT JOIN public.forecaster_stockout ON (((forecaster_stockout.run_id = forecaster_member.run_id) AND ((forecaster_stockout.sku)::text = (forecaster_member.sku)::text) AND (forecaster_stockout.month_start = forecaster_forecast.month_start))))
             LEFT JOIN public.forecast_overrides ON ((((forecast_overrides.sku_key)::text = lower((forecaster_member.sku)::text)) AND ((ltrim(rtrim((forecast_overrides.sku)::text)) = (forecaster_member.sku)::text) OR (NOT (EXISTS ( SELECT 1
                   FROM public.forecaster_member other
                  WHERE ((other.edition = forecaster_member.edition) AND ((other.sku)::text = ltrim(rtrim((forecast_overrides.sku)::text))) AND (other.code_hash = forecaster_member.code_hash)))))) AND (forecast_overrides.month_start = forecaster_forecast.month_start) AND (forecast_overrides.set_at < ((forecaster_archive.origin_month + '1 mon'::interval))::date))))
          WHERE ((forecaster_stockout.sku IS NULL) AND (forecaster_forecast.month_start >= ((forecaster_run.origin_month + '-1 years'::interval))::date))) realised
  GROUP BY realised.lag_months;
CREATE TABLE public.forecaster_imports (
    import_id integer NOT NULL,
    table_name character varying(100) NOT NULL,
    file_name character varying(255) NOT NULL,
    imported_at timestamp without time zone NOT NULL,
    digest character varying(64),
    monthly integer
);
CREATE TABLE public.forecaster_learned (
    run_id integer NOT NULL,
    fingerprint character varying(64) NOT NULL,
    content character varying NOT NULL
);
CREATE TABLE public.forecaster_lease (
    id integer NOT NULL,
    token character varying(32) NOT NULL,
    run_id integer NOT NULL,
    host character varying(255) NOT NULL,
    pid_space character varying(64) NOT NULL,
    pid bigint NOT NULL,
    born double precision NOT NULL,
    renewed_at timestamp without time zone NOT NULL,
    seconds integer NOT NULL,
    step integer NOT NULL
);
CREATE SEQUENCE public.forecaster_run_run_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.forecaster_run_run_id_seq OWNED BY public.forecaster_run.run_id;
CREATE TABLE public.forecaster_schema_version (
    version_num character varying(32) NOT NULL
);
CREATE TABLE public.items (
    sku character varying(100) NOT NULL,
    description character varying(1000),
    family character varying(1000),
    unit_price double precision,
    lead_time_days double precision,
    service_level double precision,
    launch_date date,
    end_date date,
    like_sku character varying(100),
    forecaster_row bigint NOT NULL,
    forecaster_import integer
);
CREATE SEQUENCE public.items_forecaster_row_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.items_forecaster_row_seq OWNED BY public.items.forecaster_row;
CREATE TABLE public.movements (
    sku character varying(100) NOT NULL,
    date date NOT NULL,
    quantity double precision NOT NULL,
    forecaster_row bigint NOT NULL,
    forecaster_import integer
);
CREATE SEQUENCE public.movements_forecaster_row_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.movements_forecaster_row_seq OWNED BY public.movements.forecaster_row;
CREATE TABLE public.stockouts (
    sku character varying(100) NOT NULL,
    date date NOT NULL,
    forecaster_row bigint NOT NULL,
    forecaster_import integer
);
CREATE SEQUENCE public.stockouts_forecaster_row_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.stockouts_forecaster_row_seq OWNED BY public.stockouts.forecaster_row;
CREATE TABLE public.supersessions (
    old_sku character varying(100) NOT NULL,
    new_sku character varying(100) NOT NULL,
    date date,
    factor double precision,
    forecaster_row bigint NOT NULL,
    forecaster_import integer
);
CREATE SEQUENCE public.supersessions_forecaster_row_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.supersessions_forecaster_row_seq OWNED BY public.supersessions.forecaster_row;
ALTER TABLE ONLY public.drivers ALTER COLUMN forecaster_row SET DEFAULT nextval('public.drivers_forecaster_row_seq'::regclass);
ALTER TABLE ONLY public.events ALTER COLUMN forecaster_row SET DEFAULT nextval('public.events_forecaster_row_seq'::regclass);
ALTER TABLE ONLY public.forecaster_run ALTER COLUMN run_id SET DEFAULT nextval('public.forecaster_run_run_id_seq'::regclass);
ALTER TABLE ONLY public.items ALTER COLUMN forecaster_row SET DEFAULT nextval('public.items_forecaster_row_seq'::regclass);
ALTER TABLE ONLY public.movements ALTER COLUMN forecaster_row SET DEFAULT nextval('public.movements_forecaster_row_seq'::regclass);
ALTER TABLE ONLY public.stockouts ALTER COLUMN forecaster_row SET DEFAULT nextval('public.stockouts_forecaster_row_seq'::regclass);
ALTER TABLE ONLY public.supersessions ALTER COLUMN forecaster_row SET DEFAULT nextval('public.supersessions_forecaster_row_seq'::regclass);
INSERT INTO public.drivers VALUES
	('price', 'PROMOTED', NULL, '2022-01-01', 20, 1, 6),
	('price', 'PROMOTED', NULL, '2022-02-01', 21.68, 2, 6),
	('price', 'PROMOTED', NULL, '2022-03-01', 18.49, 3, 6),
	('price', 'PROMOTED', NULL, '2022-04-01', 20.82, 4, 6),
	('price', 'PROMOTED', NULL, '2022-05-01', 19.42, 5, 6),
	('price', 'PROMOTED', NULL, '2022-06-01', 19.74, 6, 6),
	('price', 'PROMOTED', NULL, '2022-07-01', 18.02, 7, 6),
	('price', 'PROMOTED', NULL, '2022-08-01', 18.09, 8, 6),
	('price', 'PROMOTED', NULL, '2022-09-01', 21.84, 9, 6),
	('price', 'PROMOTED', NULL, '2022-10-01', 18.74, 10, 6),
	('price', 'PROMOTED', NULL, '2022-11-01', 18.99, 11, 6),
	('price', 'PROMOTED', NULL, '2022-12-01', 22, 12, 6),
	('price', 'PROMOTED', NULL, '2023-01-01', 19.02, 13, 6),
	('price', 'PROMOTED', NULL, '2023-02-01', 18.8, 14, 6),
	('price', 'PROMOTED', NULL, '2023-03-01', 21.88, 15, 6),
	('price', 'PROMOTED', NULL, '2023-04-01', 18.14, 16, 6),
	('price', 'PROMOTED', NULL, '2023-05-01', 18, 17, 6),
	('price', 'PROMOTED', NULL, '2023-06-01', 19.95, 18, 6),
	('price', 'PROMOTED', NULL, '2023-07-01', 19.19, 19, 6),
	('price', 'PROMOTED', NULL, '2023-08-01', 20.56, 20, 6),
	('price', 'PROMOTED', NULL, '2023-09-01', 18.3, 21, 6),
	('price', 'PROMOTED', NULL, '2023-10-01', 21.85, 22, 6),
	('price', 'PROMOTED', NULL, '2023-11-01', 20.39, 23, 6),
	('price', 'PROMOTED', NULL, '2023-12-01', 21.87, 24, 6),
	('price', 'PROMOTED', NULL, '2024-01-01', 18.23, 25, 6),
	('price', 'PROMOTED', NULL, '2024-02-01', 20.35, 26, 6),
	('price', 'PROMOTED', NULL, '2024-03-01', 18.94, 27, 6),
	('price', 'PROMOTED', NULL, '2024-04-01', 20.3, 28, 6),
	('price', 'PROMOTED', NULL, '2024-05-01', 18.03, 29, 6),
	('price', 'PROMOTED', NULL, '2024-06-01', 18.38, 30, 6),
	('price', 'PROMOTED', NULL, '2024-07-01', 22, 31, 6),
	('price', 'PROMOTED', NULL, '2024-08-01', 19.36, 32, 6),
	('price', 'PROMOTED', NULL, '2024-09-01', 19.68, 33, 6),
	('price', 'PROMOTED', NULL, '2024-10-01', 21.81, 34, 6),
	('price', 'PROMOTED', NULL, '2024-11-01', 19.79, 35, 6),
	('price', 'PROMOTED', NULL, '2024-12-01', 19.56, 36, 6),
	('price', 'PROMOTED', NULL, '2025-01-01', 21.99, 37, 6),
	('price', 'PROMOTED', NULL, '2025-02-01', 18.66, 38, 6),
	('price', 'PROMOTED', NULL, '2025-03-01', 18.19, 39, 6),
	('price', 'PROMOTED', NULL, '2025-04-01', 20.9, 40, 6),
	('price', 'PROMOTED', NULL, '2025-05-01', 18.4, 41, 6),
	('price', 'PROMOTED', NULL, '2025-06-01', 19.51, 42, 6),
	('price', 'PROMOTED', NULL, '2025-07-01', 18, 43, 6),
	('price', 'PROMOTED', NULL, '2025-08-01', 21.97, 44, 6),
	('price', 'PROMOTED', NULL, '2025-09-01', 21.41, 45, 6),
	('price', 'PROMOTED', NULL, '2025-10-01', 21.94, 46, 6),
	('price', 'PROMOTED', NULL, '2025-11-01', 18.02, 47, 6),
	('price', 'PROMOTED', NULL, '2025-12-01', 19.11, 48, 6),
	('price', 'PROMOTED', NULL, '2026-01-01', 18.13, 49, 6),
	('price', 'PROMOTED', NULL, '2026-02-01', 21.47, 50, 6),
	('price', 'PROMOTED', NULL, '2026-03-01', 18.7, 51, 6),
	('rain', NULL, 'Wipers', '2024-01-01', 3, 52, 6);
INSERT INTO public.events VALUES
	('promotion', 'PROMOTED', NULL, '2022-09-01', NULL, 'pulse', 1, 5),
	('promotion', 'PROMOTED', NULL, '2023-05-01', NULL, 'pulse', 2, 5),
	('promotion', 'PROMOTED', NULL, '2024-03-01', NULL, 'pulse', 3, 5),
	('promotion', 'PROMOTED', NULL, '2025-03-01', NULL, 'pulse', 4, 5),
	('fair', NULL, 'Wipers', '2023-10-01', '2023-11-30', 'window', 5, 5);
INSERT INTO public.forecast_overrides VALUES
	('007', '2024-12-01', 250, 'planner', 'Fleet''s order: 10% more', '2024-11-04 09:00:00', DEFAULT),
	('007', '2025-03-01', 140.5, 'planner', 'Fleet''s order: 10% more', '2024-12-04 09:00:00', DEFAULT),
	('NEW', '2027-01-01', 0, 'planner', 'Fleet''s order: 10% more', '2024-12-04 09:00:00', DEFAULT);
INSERT INTO public.forecaster_accuracy VALUES
	(2, 'FADING', 'ses', 0, 0.13302022810230762, 6, 4931.5613810550185, 821.9268968425031, 0.775280833368184, 821.9268968425031, 0.775280833368184, 738645.8741593566, 0.5764429845754421, 859.4450966521111, 0.2842576344068915, 0.9145977083023679, 0.058843835336755905, 0.026558456360876233, 3.009125784667487, '{"alpha": 0.9}', NULL),
	(2, '007', 'combination', 1, 0, 6, -13.068259701026918, -2.1780432835044863, -0.01968111400757066, 7.201885518475581, 0.06507727878140585, 85.01963261849268, 0.0067813170758129855, 9.220609124048838, 0.041671314584066324, 0.055797377602254665, 0.16497807327681252, 0.7792245491209329, 2.561516021123398, NULL, NULL),
	(2, '007', 'damped_trend', 0, 0.12565813570246515, 6, -13.279308156365047, -2.2132180260608414, -0.019998958066814832, 7.153222745181701, 0.06463755492634067, 84.96811360230824, 0.006777207827473272, 9.21781501237187, 0.041665482264418366, 0.05764908532402183, 0.16593009627627414, 0.7764208183997041, 2.4899808395276333, '{"alpha": 0.1, "beta": 0.05}', NULL),
	(2, '007', 'gompertz', 0, 0.0904647913694003, 6, -22.257737573499227, -3.709622928916538, -0.0335206891167157, 7.557918841233939, 0.06829444736054764, 92.53239491653908, 0.00738054835556783, 9.619376014926283, 0.04377199483633507, 0.1487187518182742, 0.1444166714938567, 0.7068645766878691, 2.8638194702820936, '{"K": 183990.556, "a": 0.41736785, "b": 0.99849769}', NULL),
	(2, '007', 'holt_winters_add', 0, 0.031917750520551375, 6, -7.554165541526004, -1.259027590254334, -0.0113767553336235, 7.260341847374728, 0.06560549862085598, 77.60007792814102, 0.006189520200585532, 8.80909064138524, 0.03963785961672328, 0.020427176303734012, 0.1385992791859535, 0.8409735445103125, 2.3007837649316443, '{"alpha": 0.08, "beta": 0.02, "gamma": 0.0}', NULL),
	(2, '007', 'holt_winters_mul', 0, 0.031622652320941955, 6, -11.124803963569775, -1.854133993928296, -0.016754222836701468, 7.310023434279032, 0.0660544286230033, 80.00471481607418, 0.0063813183145863695, 8.944535472347024, 0.04035684102669824, 0.04297012838985565, 0.14290418055193913, 0.8141256910582052, 2.3743514429492265, '{"alpha": 0.08, "beta": 0.02, "gamma": 0.0}', NULL),
	(2, '007', 'imapa', 0, 0.1809295827388006, 6, -12.757831708029883, -2.126305284671647, -0.01921360196992452, 7.2121345040184535, 0.06516989009655229, 85.24676623037853, 0.006799433656575975, 9.232917536205905, 0.041719246797825696, 0.053036312854427184, 0.17227676648079, 0.7746869206647828, 2.5108503839261025, '{"widest_bucket": 1.0}', NULL),
	(2, '007', 'moving_average', 0, 2.510677668047821e-07, 6, -62.83018867924537, -10.47169811320756, -0.09462377813139361, 15, 0.1355421686746988, 399.87868359637696, 0.03189503485029062, 19.996966859910955, 0.09425186885531334, 0.27422432320708057, 0.7257756767929195, 0, 1.0495431515869043, NULL, NULL),
	(2, '007', 'seasonal_average', 0, 0.17621311736981843, 6, -8.863193662732485, -1.4771989437887474, -0.013348183227006753, 7.201442492168565, 0.06507327553164366, 82.70367781552315, 0.006596592402599422, 9.094156245387648, 0.04097119451955927, 0.026384760353680623, 0.17033182585932355, 0.8032834137869957, 2.4402482727026698, NULL, NULL),
	(2, '007', 'seasonal_naive', 0, 0.01297911423680489, 6, 3, 0.5, 0.004518072289156626, 8.833333333333334, 0.07981927710843374, 126.5, 0.010089864936722322, 11.247221879201993, 0.050210646996592015, 0.001976284584980237, 0.0784619332610675, 0.9195617821539522, 1.9530969704614731, NULL, NULL),
	(2, '007', 'ses', 0, 0.17239352963710525, 6, -13.07015689051623, -2.178359481752705, -0.019683971220656973, 7.2129919353158725, 0.06517763796972173, 85.48774419124936, 0.006818654487231418, 9.245958262465246, 0.041788073128953745, 0.05550795703681282, 0.17235933607523504, 0.7721327068879522, 2.4750237927667578, '{"alpha": 0.1536}', NULL),
	(2, '007', 'theta', 0, 0.1778210750363454, 6, -15.434914766122446, -2.572485794353741, -0.023245353563437418, 7.232689818149706, 0.06535563088689493, 86.87688441930294, 0.006929454781928874, 9.320777028730113, 0.04219993413324161, 0.07617311792872526, 0.16615226492047291, 0.7576746171508018, 2.534743377627269, '{"alpha": 0.12, "drift": -0.0244899419}', NULL),
	(2, 'FADING', 'combination', 1, 0, 6, 3340.294865612769, 556.7158109354615, 0.5251210290226016, 556.7158109354615, 0.5251210290226016, 335526.25117533276, 0.2618463872840794, 579.2462785166019, 0.20904820151557432, 0.9237205525941696, 0.04966815746270484, 0.026611289943125532, 2.7743840204690713, NULL, NULL),
	(2, 'FADING', 'damped_trend', 0, 0.280689752348117, 6, 2370.5672237312892, 395.0945372885482, 0.3726720993132038, 395.0945372885482, 0.3726720993132038, 173515.77220334075, 0.1354125882225227, 416.5522442663594, 0.15922449715899423, 0.8996282667164166, 0.06400168013193619, 0.03637005315164721, 1.9021200626965105, '{"alpha": 0.95, "beta": 0.5}', NULL),
	(2, 'FADING', 'gompertz', 0, 0.40098536049731, 6, 2125.7074387489156, 354.28457312481925, 0.33417818562315915, 354.28457312481925, 0.33417818562315915, 134138.13002435406, 0.10468207665088182, 366.2487269934929, 0.1414108928019377, 0.9357336257143772, 0.013903160139978226, 0.050363214145644535, 1.1243134047276264, '{"K": 90199.3985, "a": 0.00506522779, "b": 0.885547475}', NULL),
	(2, 'FADING', 'holt_winters_add', 0, 9.824347456492279e-05, 6, 4416.2534769780505, 736.0422461630084, 0.6942703155129775, 736.0422461630084, 0.6942703155129775, 565422.6855353046, 0.44125873006137595, 751.945932587779, 0.251572867258417, 0.958147244523424, 0.009805855951970484, 0.03204689952460548, 1.9101397030041718, '{"alpha": 0.6, "beta": 0.02, "gamma": 0.25}', NULL),
	(2, 'FADING', 'holt_winters_mul', 0, 0.0006766388666808025, 6, 4655.218353542419, 775.8697255904032, 0.7318375025219963, 775.8697255904032, 0.7318375025219963, 663291.087232957, 0.5176357268657361, 814.4268458449519, 0.27355204929350163, 0.907556037876182, 0.06818164417424787, 0.024262317949570136, 2.319099505139038, '{"alpha": 0.6, "beta": 0.02, "gamma": 0.0}', NULL),
	(2, 'FADING', 'imapa', 0, 7.77347668224864e-07, 6, 7581.841460187665, 1263.6402433646108, 1.1919260273836918, 1263.6402433646108, 1.1919260273836918, 1647999.3461114538, 1.286107043828033, 1283.744268190302, 0.3702335127585725, 0.9689243314436257, 0.01637825549797886, 0.014697413058395475, 2.1920215010814843, '{"widest_bucket": 1.0}', NULL),
	(2, 'FADING', 'moving_average', 0, 3.059918059794176e-14, 6, 10315.499999999998, 1719.2499999999998, 1.6216789812922494, 1719.2499999999998, 1.6216789812922494, 3113253.0347222215, 2.429598450158888, 1764.4412811771952, 0.4511022568838619, 0.9494315205136323, 0.050568479486367564, 1.0408340855860843e-16, 1.530419832098956, NULL, NULL),
	(2, 'FADING', 'naive', 0, 0.05150877126095184, 6, 4769.776243194846, 794.9627071991409, 0.7498469176536465, 794.9627071991409, 0.7498469176536465, 695898.8073742449, 0.5430829569607215, 834.2054946919524, 0.27840503912067965, 0.9081287381737451, 0.06408526345509571, 0.02778599837115922, 3.1094500331187835, NULL, NULL),
	(2, 'FADING', 'seasonal_average', 0, 5.099863432990294e-14, 6, 11793.215033350109, 1965.5358388916848, 1.853987585811996, 1965.5358388916848, 1.853987585811996, 3903717.3338474785, 3.046480796258331, 1975.7827142293452, 0.47349197093792916, 0.9896544251476233, 0.002266795294509102, 0.008078779557867647, 2.102137409046066, NULL, NULL),
	(2, 'FADING', 'seasonal_naive', 0, 1.0199726865980588e-14, 6, 16170, 2695, 2.542053136299324, 2695, 2.542053136299324, 7462520, 5.823788437388427, 2731.761336573896, 0.5490328769453596, 0.9732670733210765, 0.023976016833221692, 0.002756909845701771, 1.5613840449868026, NULL, NULL),
	(2, 'FADING', 'theta', 0, 0.13302022810230762, 6, 5164.382214202369, 860.7303690337282, 0.8118821276846987, 860.7303690337282, 0.8118821276846987, 811420.6916094773, 0.6332368210273466, 900.7889273350762, 0.2942795289071721, 0.9130365737992535, 0.05964696788698835, 0.027316458313758132, 3.154876347992378, '{"alpha": 0.9, "drift": -16.4190731}', NULL),
	(2, 'NEW', 'combination', 1, 0, 6, -12.48702120523339, -2.0811702008722315, -0.02538012440088087, 4.211877731545779, 0.05136436257982657, 29.918329370681146, 0.0044389212716144134, 5.469765019695192, 0.03375831023348511, 0.14476976141732859, 0.2402541326961837, 0.6149761058864878, 2.4835649341277786, NULL, NULL),
	(2, 'NEW', 'damped_trend', 0, 0.1242537246597819, 6, -11.840279346739564, -1.9733798911232607, -0.024065608428332448, 4.205969470566721, 0.05129231061666733, 29.925695224806844, 0.004440014128309621, 5.470438302805987, 0.03373987008514612, 0.13012991562720788, 0.23241250487509135, 0.6374575794977008, 2.4220361897267244, '{"alpha": 0.1, "beta": 0.5}', NULL),
	(2, 'NEW', 'gompertz', 0, 0.0887526604712728, 6, -16.163490824213085, -2.6939151373688475, -0.03285262362644936, 4.4415620812089855, 0.05416539123425592, 33.18445986297216, 0.004923510365426137, 5.760595443439173, 0.03568824824696189, 0.21869208651615607, 0.21859979627906845, 0.5627081172047754, 2.966868993116297, '{"K": 147316.112, "a": 0.29499288, "b": 0.99849769}', NULL),
	(2, 'NEW', 'holt_winters_add', 0, 0.027389965830569903, 6, -18.102780933136316, -3.0171301555227195, -0.03679427018930145, 4.524228570359424, 0.05517351915072468, 33.76589698747884, 0.00500977700110962, 5.810843053075762, 0.03607155752597038, 0.26959373769161754, 0.2062102501847506, 0.5241960121236319, 2.365218440619485, '{"alpha": 0.08, "beta": 0.02, "gamma": 0.0}', NULL),
	(2, 'NEW', 'holt_winters_mul', 0, 0.027062367947857838, 6, -18.42622521421788, -3.0710375357029798, -0.03745167726467048, 4.528963015679508, 0.05523125628877449, 33.8795771626323, 0.005026643495939511, 5.820616562069031, 0.03614442973044138, 0.2783763061865752, 0.20995287090019857, 0.5116708229132263, 2.3654720780944074, '{"alpha": 0.08, "beta": 0.02, "gamma": 0.0}', NULL),
	(2, 'NEW', 'imapa', 0, 0.1733103645553727, 6, -10.986093822292872, -1.831015637048812, -0.022329458988400146, 4.15943968276684, 0.05072487418008342, 29.40506023694301, 0.004362768581148815, 5.422643288742401, 0.033415741642377275, 0.11401501088935737, 0.23612775728094598, 0.6498572318296967, 2.4088279755508024, '{"widest_bucket": 1.0}', NULL),
	(2, 'NEW', 'moving_average', 0, 0.02146687635165025, 6, -16.5, -2.75, -0.03353658536585366, 3.9166666666666665, 0.04776422764227642, 23.5625, 0.003495919881305638, 4.8541219597369, 0.030084890495785627, 0.3209549071618037, 0.6790450928381963, 1.1102230246251565e-16, 1.7422467315138663, NULL, NULL),
	(2, 'NEW', 'seasonal_average', 0, 0.17423726783020577, 6, -12.446081563317662, -2.0743469272196102, -0.025296913746580614, 4.238883464690676, 0.05169370078891068, 30.31920772341364, 0.004498398772019828, 5.506288016750816, 0.03398214488357933, 0.14192043584115704, 0.22972902351777344, 0.6283505406410695, 2.408137926404524, NULL, NULL),
	(2, 'NEW', 'seasonal_naive', 0, 0.024464827279859772, 6, -10, -1.6666666666666667, -0.02032520325203252, 4, 0.04878048780487805, 25.333333333333332, 0.0037586547972304645, 5.033222956847166, 0.030983043446485566, 0.10964912280701757, 0.191912476441982, 0.6984384007510005, 1.5015989151300426, NULL, NULL),
	(2, 'NEW', 'ses', 0, 0.16575158051805633, 6, -9.63473296952344, -1.6057888282539068, -0.019582790588462278, 4.085906725008944, 0.049828130792792, 28.664490141256596, 0.004252891712352611, 5.353922874048205, 0.03294653519980664, 0.0899565193114583, 0.24152378790468415, 0.6685196927838575, 2.3782755609983885, '{"alpha": 0.275}', NULL),
	(2, 'NEW', 'theta', 0, 0.1733103645553727, 6, -12.99104807171885, -2.1651746786198083, -0.026404569251461077, 4.2688276445889075, 0.052058873714498875, 30.687112172084436, 0.004552984001792943, 5.539594946571856, 0.034206984605088656, 0.1527671083107315, 0.23250830633794242, 0.6147245853513261, 2.4607798392759137, '{"alpha": 0.2, "drift": -0.0210155274}', NULL),
	(2, 'PROMOTED', 'combination', 0, 0, 6, 174.02651088733623, 29.004418481222704, 0.1449013412883732, 29.62361453288241, 0.1479947437113193, 1268.7383541205468, 0.03134247969039431, 35.61935364546284, 0.08271626714749392, 0.6630652322456414, 0.07169030306039365, 0.26524446469396495, 0.6869492191000727, NULL, NULL),
	(2, 'PROMOTED', 'damped_trend', 0, 0, 6, 197.48852313690918, 32.91475385615153, 0.1644367386652033, 32.91475385615153, 0.1644367386652033, 1508.2773697293235, 0.037259969854849286, 38.83654683065068, 0.08937439704558309, 0.718290311287682, 0.0574340951451166, 0.22427559356720145, 0.7235958491688051, '{"alpha": 0.1, "beta": 0.05}', NULL),
	(2, 'PROMOTED', 'gompertz', 0, 0, 6, 238.55221051392883, 39.75870175232147, 0.19862798544040702, 39.75870175232147, 0.19862798544040702, 2006.50965243332, 0.049568130281333174, 44.79408055126615, 0.10148981560828887, 0.7878129881473779, 0.045023560373319255, 0.16716345147930287, 0.8972386747701548, '{"K": 22940.1358, "a": 0.233189557, "b": 0.973747414}', NULL),
	(2, 'PROMOTED', 'holt_winters_add', 0, 0, 6, 112.52053823037997, 18.75342303839666, 0.09368904099115735, 29.317978322398634, 0.14646783508275754, 1415.1876648707039, 0.034960313527411684, 37.61898011470678, 0.08922021690115758, 0.2485118294817799, 0.021890051095627118, 0.729598119422593, 0.5781917322439435, '{"alpha": 0.08, "beta": 0.02, "gamma": 0.0}', NULL),
	(2, 'PROMOTED', 'holt_winters_mul', 0, 0, 6, 118.74069712213344, 19.79011618702224, 0.09886819077613108, 29.791006296486454, 0.14883100564439528, 1463.3250933861448, 0.036149484147731455, 38.25343243927458, 0.09050112908312531, 0.2676429868291001, 0.022032755617353066, 0.7103242575535468, 0.5827625025787166, '{"alpha": 0.08, "beta": 0.02, "gamma": 0.0}', NULL),
	(2, 'PROMOTED', 'imapa', 0, 0, 6, 191.0472250121084, 31.841204168684737, 0.15907345962706781, 31.841204168684737, 0.15907345962706781, 1438.0096787299892, 0.035524100776024005, 37.921098068621234, 0.08748266618799727, 0.7050455208391099, 0.05903105459057487, 0.23592342457031526, 0.7091074037649328, '{"widest_bucket": 1.0}', NULL),
	(2, 'PROMOTED', 'indicator', 0, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'driver ''rain'' shares under 20 periods with the history'),
	(2, 'PROMOTED', 'intervention', 0, 0, 6, -20.596160026986354, -3.432693337831059, -0.017149175709397464, 7.924288807759448, 0.03958845366074662, 84.82650617015709, 0.0020955250845933263, 9.21013062720378, 0.023044594110036985, 0.13891157473765275, 0.4053765936732214, 0.4557118315891258, 1.7286670716038004, '{"mean": 569.82069, "promotion": 150.879603, "price": -18.4773883, "model.form": "ARIMA(0,0,0), with promotion, price", "model.notes": "Driver ''rain'' has no value for 2024-02, so it is left out."}', NULL),
	(2, 'PROMOTED', 'moving_average', 0, 0, 6, 74.50000000000006, 12.416666666666677, 0.06203164029975026, 19.55555555555556, 0.09769636414099364, 567.3125000000002, 0.01401469455984256, 23.818322778902804, 0.05756286127124113, 0.27176135042170113, 0.7282386495782989, 0, 0.4130476754196434, NULL, NULL),
	(2, 'PROMOTED', 'regression', 1, 1, 6, -24.601230549110994, -4.100205091518499, -0.020483955494680264, 7.8400932969034995, 0.03916782662899334, 78.478840374563, 0.0019387145131830172, 8.85882838611083, 0.022209069762254393, 0.2142192941724878, 0.31063590737652647, 0.4751447984509857, 1.2643982620287173, '{"intercept": 569.82069, "price": -18.4773883, "promotion": 150.879603, "model.form": "regression on price, promotion", "model.notes": "Driver ''rain'' has no value for 2024-02, so it is left out."}', NULL),
	(2, 'PROMOTED', 'seasonal_average', 0, 0, 6, 119.60876997948583, 19.934794996580973, 0.0995909824974903, 23.214753593063335, 0.11597712036501251, 814.9665793136246, 0.02013265649101712, 28.54761950344765, 0.06772063507993878, 0.487622513171524, 0.11745371007023288, 0.3949237767582432, 0.5280655788093626, NULL, NULL),
	(2, 'PROMOTED', 'seasonal_naive', 0, 0, 6, -9, -1.5, -0.00749375520399667, 23.5, 0.1174021648626145, 664.5, 0.016415581421201503, 25.777897509300484, 0.06427052094947011, 0.003386004514672686, 0.004554849299433605, 0.9920591461858937, 0.2956206978151334, NULL, NULL),
	(2, 'PROMOTED', 'ses', 0, 0, 6, 195.18801450432863, 32.53133575072144, 0.1625212443832878, 32.53133575072144, 0.1625212443832878, 1482.836359869981, 0.0366314838220673, 38.507614310289085, 0.08869436589243508, 0.7136915673007643, 0.05683649507131933, 0.22947193762791634, 0.7229057074270118, '{"alpha": 0.1}', NULL),
	(2, 'PROMOTED', 'theta', 0, 0, 6, 187.77559037640958, 31.295931729401598, 0.15634936750741849, 31.295931729401598, 0.15634936750741849, 1402.0893920334668, 0.03463673826144212, 37.4444841336273, 0.08649436916801223, 0.698554135261575, 0.0641498047770605, 0.23729605996136455, 0.709979220206616, '{"alpha": 0.05, "drift": -0.176104332}', NULL),
	(2, 'Öl 5%', 'combination', 1, 0, 6, 0.05426435171464328, 0.009044058619107212, 0.018088117238214425, 0.839563762136974, 1.679127524273948, 1.2506852095280994, 0.8337901396853996, 1.1183403817836943, 0.6450267428604947, 6.540014680169587e-05, 0.9985667279572926, 0.0013678718959057035, 0.85206359136947, NULL, NULL),
	(2, 'Öl 5%', 'imapa', 0, 0.3069723044319947, 6, 0.3617153730892263, 0.06028589551487105, 0.1205717910297421, 0.873845674170834, 1.747691348341668, 1.2546002490093893, 0.8364001660062595, 1.1200893933117075, 0.6274900479199818, 0.002896850371980717, 0.9949210206688884, 0.0021821289591308357, 0.9160111392599832, '{"widest_bucket": 5.0}', NULL),
	(2, 'Öl 5%', 'moving_average', 0, 0.20527325548060532, 6, 0, 0, 0, 0.8333333333333334, 1.6666666666666667, 1.25, 0.8333333333333334, 1.118033988749895, 0.6482315195103744, 0, 1.0000000000000002, 0, 0.8189880679110931, NULL, NULL),
	(2, 'Öl 5%', 'seasonal_average', 0, 0.20827403345511697, 6, 0.0018920746118936127, 0.00031534576864893543, 0.0006306915372978709, 0.8338308696223997, 1.6676617392447994, 1.2508625177928938, 0.8339083451952626, 1.1184196519164413, 0.6483363978638009, 7.949950725220527e-08, 0.9980455345259919, 0.0019543859745009273, 0.8196252851167013, NULL, NULL),
	(2, 'Öl 5%', 'seasonal_naive', 0, 0, 6, 0, 0, 0, 1, 2, 3, 2, 1.7320508075688772, 0.7071067811865476, 0, 0, 1, 0.8997354108424372, NULL, NULL),
	(2, 'Öl 5%', 'ses', 0, 0.17879524302026079, 6, -0.4645649156348055, -0.07742748593913425, -0.1548549718782685, 0.781957671377711, 1.563915342755422, 1.2567233590029223, 0.8378155726686148, 1.1210367340113894, 0.6805224397665279, 0.00477035421989072, 0.9935866454516814, 0.0016430003284279016, 0.7452680974582238, '{"alpha": 0.24256}', NULL),
	(2, 'Öl 5%', 'tsb', 0, 0.10068516361202208, 6, 0.24389432014717638, 0.04064905335786273, 0.08129810671572546, 0.8604327022385752, 1.7208654044771503, 1.2516523455388904, 0.8344348970259269, 1.1187726961000122, 0.6337241113247802, 0.0013201313805543706, 0.9986798686194458, 0, 0.9186387480660623, '{"size": 3.0, "chance": 0.161211726}', NULL),
	(3, '007', 'combination', 1, 0, 11, 20.105037984712254, 1.8277307258829323, 0.018444988976800233, 5.753648563214512, 0.058064343298495066, 56.51828156549302, 0.005520147545997507, 7.517864162479462, 0.03695686830345548, 0.05910653179476954, 0.2999426495844966, 0.6409508186207338, 2.178830449127821, NULL, NULL),
	(3, '007', 'damped_trend', 0, 0.1258606491870424, 11, 18.320875608209846, 1.665534146200895, 0.016808142759825544, 5.768446250973864, 0.05821367776212156, 57.090261789990606, 0.005576012925219285, 7.555809803719956, 0.0371747137137495, 0.04858979281554983, 0.30714437835835406, 0.6442658288260961, 2.133777504861968, '{"alpha": 0.1, "beta": 0.05}', NULL),
	(3, '007', 'gompertz', 0, 0.09055323136639122, 11, 40.396273630515196, 3.6723885118650177, 0.0370608014958855, 6.523894739624493, 0.06583746984942149, 64.70064787405794, 0.006319320274671804, 8.043671293262669, 0.039178026513834306, 0.2084436218989643, 0.2113102562171196, 0.5802461218839161, 2.4484874982692295, '{"K": 182169.892, "a": 0.383736245, "b": 0.99849769}', NULL),
	(3, '007', 'holt_winters_add', 0, 0.032285983076489534, 11, 31.867431863677282, 2.8970392603342985, 0.029236176021722276, 5.512996212285787, 0.05563574159187492, 45.56225516668912, 0.004450071093493219, 6.74998186417483, 0.03298740872777276, 0.1842059056386296, 0.22866411698051614, 0.5871299773808543, 1.544838333793135, '{"alpha": 0.08, "beta": 0.02, "gamma": 0.0}', NULL),
	(3, '007', 'holt_winters_mul', 0, 0.032052783854189595, 11, 31.024884025420903, 2.820444002310991, 0.028463196353597158, 5.322340795304458, 0.05371169609940279, 43.33832367705811, 0.004232859430029472, 6.583184918947524, 0.03217189460364586, 0.18355357787830423, 0.17668759173097145, 0.6397588303907243, 1.5027691886982293, '{"alpha": 0.08, "beta": 0.02, "gamma": 0.0}', NULL),
	(3, '007', 'imapa', 0, 0.18110646273278244, 11, 16.25240716178368, 1.4774915601621528, 0.014910465286040073, 5.750846719449083, 0.058036067810954044, 56.92759742574586, 0.005560125476658656, 7.54503793401636, 0.03715733459169982, 0.038346626400276036, 0.31656507536363176, 0.6450882982360922, 2.1402559920264475, '{"widest_bucket": 1.0}', NULL),
	(3, '007', 'moving_average', 0, 2.146718913540807e-07, 11, 27.416666666666615, 2.4924242424242378, 0.02515290519877671, 15.886363636363631, 0.16032110091743113, 425.7493686868686, 0.04158299346103455, 20.63369498385756, 0.10175959741411418, 0.014591163395929748, 0.9854088366040687, 1.5543122344752192e-15, 1.1256773509294022, NULL, NULL),
	(3, '007', 'seasonal_average', 0, 0.17493572328310933, 11, 14.077480316768288, 1.2797709378880262, 0.012915119556668153, 5.709871175426989, 0.0576225531465109, 56.58228841346227, 0.005526399102749725, 7.5221199414435205, 0.037081043713358935, 0.02894569483466002, 0.3233051814741079, 0.647749123691232, 2.0227421672198362, NULL, NULL),
	(3, '007', 'seasonal_naive', 0, 0.012786043604090249, 11, 19, 1.7272727272727273, 0.01743119266055046, 6.454545454545454, 0.06513761467889907, 77.36363636363636, 0.0075561159255576075, 8.795660086863087, 0.04321223821130761, 0.0385642559555603, 0.10018681823830679, 0.8612489258061329, 1.4054329509076906, NULL, NULL),
	(3, '007', 'ses', 0, 0.17245174831683444, 11, 16.94659500242797, 1.54059954567527, 0.015547334864612815, 5.763925193554598, 0.058168052412018875, 57.05470177536754, 0.005572539774195935, 7.553456280099034, 0.03718708568324971, 0.041599498135656644, 0.31434540789095783, 0.6440550939733856, 2.1457636599595533, '{"alpha": 0.1536}', NULL),
	(3, '007', 'theta', 0, 0.1779671599071794, 11, 21.243986677285164, 1.9312715161168332, 0.019489896034206575, 5.78711916594246, 0.05840212002327253, 57.52261498853414, 0.005618240915558633, 7.5843664856423, 0.03726505693630094, 0.06484075297528923, 0.2946811058107901, 0.6404781412139207, 2.1824994812823437, '{"alpha": 0.12, "drift": -0.0210800365}', NULL),
	(3, 'FADING', 'combination', 1, 0, 12, 18059.43819953928, 1504.95318329494, 1.2054895000026218, 1504.95318329494, 1.2054895000026218, 2567556.9542774647, 1.4606258864159627, 1602.3598079949038, 0.39017518100882775, 0.882116394783902, 0.0012158927167265328, 0.11666771249937144, 7.101961752015587, NULL, NULL),
	(3, 'FADING', 'damped_trend', 0, 0.2554324730998605, 12, 14421.15085815945, 1201.7625715132874, 0.96262938776847, 1201.7625715132874, 0.96262938776847, 1638990.850673413, 0.9323853401204056, 1280.2307802398022, 0.3372010524540855, 0.8811722638334658, 0.009976847944229556, 0.10885088822230464, 5.800153764545523, '{"alpha": 0.7, "beta": 0.5}', NULL),
	(3, 'FADING', 'gompertz', 0, 0.39634930861139167, 12, 7359.0720948066755, 613.2560079005563, 0.49122702722159234, 613.2560079005563, 0.49122702722159234, 390458.5124363701, 0.2221231392300402, 624.8667957543993, 0.19323991684498873, 0.9631828203192635, 0.002225425582893739, 0.034591754097842764, 3.288726462116053, '{"K": 89745.6534, "a": 0.00459920453, "b": 0.884348287}', NULL),
	(3, 'FADING', 'holt_winters_add', 0, 0.0004440241297419269, 12, 23255.65891003511, 1937.971575836259, 1.5523435625148594, 1937.971575836259, 1.5523435625148594, 4480433.396308218, 2.548818630919907, 2116.7034266302444, 0.46242248682810067, 0.8382523511774369, 0.009056353602053632, 0.15269129522050945, 5.717802267926765, '{"alpha": 0.6, "beta": 0.02, "gamma": 0.25}', NULL),
	(3, 'FADING', 'holt_winters_mul', 0, 0.002124116017637676, 12, 25342.375237799817, 2111.8646031499848, 1.6916344194512927, 2111.8646031499848, 1.6916344194512927, 5174135.670175549, 2.943450382705672, 2274.6726512128175, 0.4797657391582716, 0.8619743250540866, 0.005233559512501483, 0.13279211543341196, 6.845400367285424, '{"alpha": 0.6, "beta": 0.02, "gamma": 0.0}', NULL),
	(3, 'FADING', 'imapa', 0, 3.052870599519097e-06, 12, 22818.700425451774, 1901.5583687876479, 1.523176051361843, 1901.5583687876479, 1.523176051361843, 4008361.445242435, 2.280267426698768, 2002.0892700482752, 0.44388709061955134, 0.9020953522537538, 0.00011367005465976813, 0.09779097769158641, 3.6067223203289016, '{"widest_bucket": 1.0}', NULL),
	(3, 'FADING', 'moving_average', 0, 2.7845777444941932e-14, 12, 27902, 2325.1666666666665, 1.8624924904879512, 2325.1666666666665, 1.8624924904879512, 5605702.937500001, 3.188959375732579, 2367.6365720904046, 0.48324818113900325, 0.9644464018260825, 0.035553598173917116, 3.400058012914542e-16, 2.40568145149083, NULL, NULL),
	(3, 'FADING', 'naive', 0, 0.05433526393810389, 12, 19214.968888844305, 1601.247407403692, 1.282622581192464, 1601.247407403692, 1.282622581192464, 2919144.9012194406, 1.6606364278763008, 1708.550526387628, 0.40614474353106705, 0.8783370974993278, 0.00018520084191084473, 0.1214777016587614, 6.576781025088824, NULL, NULL),
	(3, 'FADING', 'seasonal_average', 0, 4.640962907490322e-14, 12, 27736.83186416324, 2311.4026553469366, 1.851467316211417, 2311.4026553469366, 1.851467316211417, 5792322.892424308, 3.295123305856937, 2406.724515274714, 0.48870521012627866, 0.9223557343690824, 0.0011667546845439128, 0.07647751094637373, 2.784082341424309, NULL, NULL),
	(3, 'FADING', 'seasonal_naive', 0, 9.281925814980645e-15, 12, 27902, 2325.1666666666665, 1.8624924904879512, 2325.1666666666665, 1.8624924904879512, 5799890.166666667, 3.299428159398583, 2408.2961127458284, 0.48356382511249485, 0.9321555878505475, 0.017455763342188572, 0.0503886488072639, 1.4733345371415003, NULL, NULL),
	(3, 'FADING', 'ses', 0, 0.14565588066629068, 12, 19353.64141198184, 1612.8034509984866, 1.2918791410441117, 1612.8034509984866, 1.2918791410441117, 2957647.7837861762, 1.6825398590289835, 1719.781318594366, 0.40768225571328115, 0.8794606936674638, 0.00015680351236866557, 0.1203825028201675, 6.294272762214509, '{"alpha": 0.9}', NULL),
	(3, 'FADING', 'theta', 0, 0.14565588066629068, 12, 23215.539084061693, 1934.628257005141, 1.5496655152567713, 1934.628257005141, 1.5496655152567713, 4323850.781367861, 2.4597422735820227, 2079.387116764904, 0.456623390243428, 0.8656141671056258, 0.0018896776555031765, 0.13249615523887104, 7.612343650148474, '{"alpha": 0.9, "drift": -19.4083571}', NULL),
	(3, 'NEW', 'combination', 1, 0, 12, 11.113357056623855, 0.9261130880519879, 0.011588484939128106, 3.4262971569115983, 0.04287337422621395, 21.345581217172096, 0.003332339945699262, 4.620127835587679, 0.02871681620363639, 0.04018093689438628, 0.4803600521115419, 0.4794590109940718, 2.6538230830800464, NULL, NULL),
	(3, 'NEW', 'damped_trend', 0, 0.12425915930528161, 12, 22.288012261793128, 1.8573343551494272, 0.0232408886984287, 3.980453739553083, 0.049807554613802915, 22.319975436156252, 0.003484456336709837, 4.724402124730308, 0.02919501188676008, 0.15455621430613967, 0.36929144802399877, 0.4761523376698616, 2.811635344120303, '{"alpha": 0.1, "beta": 0.5}', NULL),
	(3, 'NEW', 'gompertz', 0, 0.08875654236091544, 12, 8.4793086977527, 0.7066090581460583, 0.008841823459596141, 3.3220717214395883, 0.04156919776566742, 21.174035955204804, 0.003305559361786692, 4.601525394388778, 0.02864013562960974, 0.02358059474869869, 0.4695544804560724, 0.5068649247952289, 2.937346595195431, '{"K": 145387.041, "a": 0.330900464, "b": 0.99849769}', NULL),
	(3, 'NEW', 'holt_winters_add', 0, 0.0282998696700154, 12, 1.5638148681296116, 0.13031790567746762, 0.001630672438091357, 3.8724642411518153, 0.048456278304298, 23.30089018326422, 0.0036375906721892444, 4.827099562186823, 0.030151212155915697, 0.0007288458254852062, 0.34252804426289984, 0.656743109911615, 2.2150561770545822, '{"alpha": 0.08, "beta": 0.02, "gamma": 0.0}', NULL),
	(3, 'NEW', 'holt_winters_mul', 0, 0.028013380764186774, 12, 1.1979164234360553, 0.09982636861967127, 0.001249130785647607, 3.8800766924264543, 0.048551533169048436, 23.29456434263237, 0.003636603121125951, 4.826444275305825, 0.030152883861138517, 0.0004277952455007954, 0.34418105694842904, 0.6553911478060701, 2.2045101097411783, '{"alpha": 0.08, "beta": 0.02, "gamma": 0.0}', NULL),
	(3, 'NEW', 'imapa', 0, 0.17194913442213294, 12, 13.88549539542231, 1.1571246162851925, 0.014479140141212, 3.6036436747925342, 0.04509251730710157, 22.10304178055968, 0.0034505899978757616, 4.701387218742961, 0.029179876558515776, 0.060577064048749685, 0.45068034661664336, 0.4887425893346069, 2.749293692637345, '{"widest_bucket": 1.0}', NULL),
	(3, 'NEW', 'moving_average', 0, 0.023520818306514587, 12, 4.999999999999943, 0.4166666666666619, 0.005213764337851869, 3.4166666666666665, 0.042752867570385815, 19.083333333333332, 0.0029791718162540492, 4.368447474027052, 0.027240106746543646, 0.009097525473071117, 0.9909024745269224, 6.5503158452884236e-15, 1.9954317159745363, NULL, NULL),
	(3, 'NEW', 'seasonal_average', 0, 0.1759481549470797, 12, 4.969593631122564, 0.41413280259354696, 0.005182058009512579, 3.230396210277805, 0.040422058939868256, 20.905706256059236, 0.00326366939093123, 4.572275828956433, 0.028510014956253316, 0.008203787811965312, 0.4797973536786321, 0.5119988585094026, 2.5860030972235313, NULL, NULL),
	(3, 'NEW', 'seasonal_naive', 0, 0.02481512513126772, 12, 5, 0.4166666666666667, 0.005213764337851929, 3.5833333333333335, 0.04483837330552659, 19.916666666666668, 0.003109266655391781, 4.4628092796652945, 0.027824314932484575, 0.008716875871687587, 0.2835702120033494, 0.707712912124963, 1.4876030932217648, NULL, NULL),
	(3, 'NEW', 'ses', 0, 0.1624886806704729, 12, 14.292804949902049, 1.191067079158504, 0.014903863347134566, 3.6264692214990846, 0.04537813415848698, 22.184117018991955, 0.0034632469619980417, 4.710001806686698, 0.02922718638192433, 0.06394849007696198, 0.44889123508227463, 0.48716027484076335, 2.725300805320141, '{"alpha": 0.2775}', NULL),
	(3, 'NEW', 'theta', 0, 0.17194913442213294, 12, 11.806799982863012, 0.9838999985719177, 0.012311574538960387, 3.4998380279725665, 0.043793593676403335, 22.005513144385713, 0.003435364431194512, 4.691003426175013, 0.029146869718594585, 0.04399166703534935, 0.46458393425274114, 0.49142439871190957, 2.743221422032001, '{"alpha": 0.2, "drift": -0.0217126848}', NULL),
	(3, 'PROMOTED', 'combination', 0, 0, 12, -149.1476158623719, -12.428967988530992, -0.057254363094960424, 32.44954322724154, 0.1494796616993852, 3162.334347394977, 0.06367960210957446, 56.23463654541547, 0.13130102491415144, 0.04884975094021379, 0.3313511502838056, 0.6197990987759806, 1.3444515631669662, NULL, NULL),
	(3, 'PROMOTED', 'damped_trend', 0, 0, 12, -97.36144811888948, -8.113454009907457, -0.03737483613009193, 30.59742380409239, 0.1409478255850705, 2868.4623021368548, 0.0577619309029926, 53.55802742947928, 0.12388664046722135, 0.02294892839339212, 0.4490742787387996, 0.5279767928678083, 1.1675168688452764, '{"alpha": 0.1, "beta": 0.05}', NULL),
	(3, 'PROMOTED', 'gompertz', 0, 0, 12, -872.3156198341843, -72.69296831951536, -0.33486204216283466, 72.69296831951536, 0.33486204216283466, 7709.273241284259, 0.15524084382898254, 87.8024671708276, 0.23820819207754307, 0.6854430343451904, 0.12055327422722031, 0.1940036914275893, 2.1697031206243795, '{"K": 29241.3882, "a": 0.269836352, "b": 0.979532634}', NULL),
	(3, 'PROMOTED', 'holt_winters_add', 0, 0, 12, -74.71771050709586, -6.226475875591322, -0.028682422459537758, 65.65342886439696, 0.3024342212563391, 8173.745989943734, 0.16459388388616075, 90.40877164271028, 0.2039339208123412, 0.0047431131181491, 0.024231873327009577, 0.9710250135548413, 1.8316580259645459, '{"alpha": 0.08, "beta": 0.02, "gamma": 0.0}', NULL),
	(3, 'PROMOTED', 'holt_winters_mul', 0, 0, 12, -114.04498887531972, -9.50374907294331, -0.04377926636288664, 60.112450764980565, 0.2769095620651696, 7133.260918382172, 0.14364174281588676, 84.45863436252195, 0.19273252537196145, 0.012661985517551448, 0.006985570449780402, 0.9803524440326681, 1.7410149832160973, '{"alpha": 0.08, "beta": 0.02, "gamma": 0.0}', NULL),
	(3, 'PROMOTED', 'imapa', 0, 0, 12, -88.13515981039092, -7.34459665086591, -0.03383307478325947, 30.675531498123604, 0.14130763070152907, 2877.3527339553293, 0.05794095661583322, 53.640961344436484, 0.12385387311973223, 0.018747475527534054, 0.44160765022559073, 0.5396448742468751, 1.1734465469295015, '{"widest_bucket": 1.0}', NULL),
	(3, 'PROMOTED', 'indicator', 0, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'driver ''rain'' shares under 20 periods with the history'),
	(3, 'PROMOTED', 'intervention', 1, 1, 12, 27.38353688556873, 2.2819614071307277, 0.010511914351465923, 8.25749430249742, 0.03803836147023763, 119.0094284624342, 0.0023964806434900103, 10.909144258943238, 0.024336347014463605, 0.04375575894205534, 0.020106692443668247, 0.9361375486142764, 2.2532682077942927, '{"mean": 570.399385, "promotion": 150.705708, "price": -18.4980483, "model.form": "ARIMA(0,0,0), with promotion, price", "model.notes": "Driver ''rain'' has no value for 2024-02, so it is left out."}', NULL),
	(3, 'PROMOTED', 'moving_average', 0, 0, 12, -16, -1.3333333333333333, -0.006142034548944337, 31.625, 0.1456813819577735, 2536.6875, 0.05108101577222484, 50.36553881375637, 0.1148337077207846, 0.0007008264824807067, 0.9992991735175193, 0, 0.948155253515476, NULL, NULL),
	(3, 'PROMOTED', 'regression', 0, 0, 12, 27.38353688557538, 2.281961407131282, 0.010511914351468477, 8.257494302497435, 0.0380383614702377, 119.00942846243692, 0.002396480643490065, 10.909144258943362, 0.02433634701446385, 0.0437557589420756, 0.02010669244366834, 0.936137548614256, 2.253268207794318, '{"intercept": 570.399385, "price": -18.4980483, "promotion": 150.705708, "model.form": "regression on price, promotion", "model.notes": "Driver ''rain'' has no value for 2024-02, so it is left out."}', NULL),
	(3, 'PROMOTED', 'seasonal_average', 0, 0, 12, -30.75336192124118, -2.5627801601034315, -0.011805513213528282, 30.89807491910395, 0.14233278273675523, 2841.5949684428047, 0.05722090616258473, 53.30661280219186, 0.1217345206685501, 0.002311322416445209, 0.4387949355565188, 0.5588937420270361, 1.141649334558642, NULL, NULL),
	(3, 'PROMOTED', 'seasonal_naive', 0, 0, 12, -16, -1.3333333333333333, -0.006142034548944337, 53.833333333333336, 0.24798464491362765, 6456, 0.1300038092297469, 80.34923770640266, 0.17998620565967513, 0.00027536830510808204, 0.01061477462365897, 0.9891098570712329, 1.157703095028814, NULL, NULL),
	(3, 'PROMOTED', 'ses', 0, 0, 12, -74.77477092363412, -6.231230910302844, -0.028704326650147455, 30.682213987956015, 0.1413384137640968, 2864.9227434737095, 0.057690655173562456, 53.52497308241929, 0.12326839971692773, 0.013552979306672156, 0.44158374833382774, 0.5448632723595, 1.1782728724582359, '{"alpha": 0.1}', NULL),
	(3, 'PROMOTED', 'theta', 0, 0, 12, -148.2653751058726, -12.355447925489385, -0.056915691019528834, 30.570767392034828, 0.14082503213221417, 2927.422972698789, 0.05894921587322056, 54.10566488547007, 0.12639640774587083, 0.0521472622382086, 0.44702188119909336, 0.500830856562698, 1.1924044875141588, '{"alpha": 0.05, "drift": -0.160190506}', NULL),
	(3, 'Öl 5%', 'combination', 1, 0, 12, -2.702568515296397, -0.2252140429413664, -0.3002853905884885, 1.0123929785293166, 1.3498573047057556, 1.7382213651379954, 0.7725428289502202, 1.3184162336447451, 0.6511385704985737, 0.02918003779913781, 0.9708199622008623, 0, 0.9980647472863371, NULL, NULL),
	(3, 'Öl 5%', 'imapa', 0, 0.30848809069738836, 12, -1.499781048127132, -0.12498175401059435, -0.16664233868079245, 1.0625091229947028, 1.4166788306596036, 1.7031204388355647, 0.756942417260251, 1.3050365660913739, 0.6141295815009582, 0.009171658374462653, 0.9908283416255373, 0, 1.074585822736891, '{"widest_bucket": 4.0}', NULL),
	(3, 'Öl 5%', 'moving_average', 0, 0.205143955144889, 12, -3, -0.25, -0.3333333333333333, 1, 1.3333333333333333, 1.75, 0.7777777777777778, 1.3228756555322954, 0.6614378277661477, 0.03571428571428571, 0.9642857142857143, 0, 0.9531283284406667, NULL, NULL),
	(3, 'Öl 5%', 'seasonal_average', 0, 0.208236263242479, 12, -3, -0.25, -0.3333333333333333, 1, 1.3333333333333333, 1.75, 0.7777777777777778, 1.3228756555322954, 0.6614378277661477, 0.03571428571428571, 0.9642857142857143, 0, 0.9531283284406667, NULL, NULL),
	(3, 'Öl 5%', 'seasonal_naive', 0, 0, 12, -3, -0.25, -0.3333333333333333, 1.25, 1.6666666666666667, 3.75, 1.6666666666666667, 1.9364916731037085, 0.7107056860390376, 0.016666666666666666, 0.008736664091849955, 0.9745966692414834, 1, NULL, NULL),
	(3, 'Öl 5%', 'ses', 0, 0.17678948659410865, 12, -4.295324872776643, -0.3579437393980536, -0.47725831919740475, 0.9460281303009731, 1.2613708404012975, 1.8156237205742614, 0.8069438758107829, 1.3474508230634101, 0.7121621334001594, 0.07056733128257302, 0.9294326687174271, 0, 0.8789448344029371, '{"alpha": 0.2483008}', NULL),
	(3, 'Öl 5%', 'tsb', 0, 0.1013422043211351, 12, -2.453191563348332, -0.20443263027902767, -0.2725768403720369, 1.022783684860486, 1.3637115798139814, 1.7292927003228018, 0.7685745334768008, 1.3150257413156603, 0.6428660139876193, 0.024167510980067346, 0.9758324890199326, 1.1102230246251565e-16, 1.0880840552635593, '{"size": 3.0, "chance": 0.245591185}', NULL),
	(4, 'NEW', 'combination', 1, 0, 12, 11.113357056623855, 0.9261130880519879, 0.011588484939128106, 3.4262971569115983, 0.04287337422621395, 21.345581217172096, 0.003332339945699262, 4.620127835587679, 0.02871681620363639, 0.04018093689438628, 0.4803600521115419, 0.4794590109940718, 2.6538230830800464, NULL, NULL),
	(4, 'NEW', 'damped_trend', 0, 0.12425915930528161, 12, 22.288012261793128, 1.8573343551494272, 0.0232408886984287, 3.980453739553083, 0.049807554613802915, 22.319975436156252, 0.003484456336709837, 4.724402124730308, 0.02919501188676008, 0.15455621430613967, 0.36929144802399877, 0.4761523376698616, 2.811635344120303, '{"alpha": 0.1, "beta": 0.5}', NULL),
	(4, 'NEW', 'gompertz', 0, 0.08875654236091544, 12, 8.4793086977527, 0.7066090581460583, 0.008841823459596141, 3.3220717214395883, 0.04156919776566742, 21.174035955204804, 0.003305559361786692, 4.601525394388778, 0.02864013562960974, 0.02358059474869869, 0.4695544804560724, 0.5068649247952289, 2.937346595195431, '{"K": 145387.041, "a": 0.330900464, "b": 0.99849769}', NULL),
	(4, 'NEW', 'holt_winters_add', 0, 0.0282998696700154, 12, 1.5638148681296116, 0.13031790567746762, 0.001630672438091357, 3.8724642411518153, 0.048456278304298, 23.30089018326422, 0.0036375906721892444, 4.827099562186823, 0.030151212155915697, 0.0007288458254852062, 0.34252804426289984, 0.656743109911615, 2.2150561770545822, '{"alpha": 0.08, "beta": 0.02, "gamma": 0.0}', NULL),
	(4, 'NEW', 'holt_winters_mul', 0, 0.028013380764186774, 12, 1.1979164234360553, 0.09982636861967127, 0.001249130785647607, 3.8800766924264543, 0.048551533169048436, 23.29456434263237, 0.003636603121125951, 4.826444275305825, 0.030152883861138517, 0.0004277952455007954, 0.34418105694842904, 0.6553911478060701, 2.2045101097411783, '{"alpha": 0.08, "beta": 0.02, "gamma": 0.0}', NULL),
	(4, 'NEW', 'imapa', 0, 0.17194913442213294, 12, 13.88549539542231, 1.1571246162851925, 0.014479140141212, 3.6036436747925342, 0.04509251730710157, 22.10304178055968, 0.0034505899978757616, 4.701387218742961, 0.029179876558515776, 0.060577064048749685, 0.45068034661664336, 0.4887425893346069, 2.749293692637345, '{"widest_bucket": 1.0}', NULL),
	(4, 'NEW', 'moving_average', 0, 0.023520818306514587, 12, 4.999999999999943, 0.4166666666666619, 0.005213764337851869, 3.4166666666666665, 0.042752867570385815, 19.083333333333332, 0.0029791718162540492, 4.368447474027052, 0.027240106746543646, 0.009097525473071117, 0.9909024745269224, 6.5503158452884236e-15, 1.9954317159745363, NULL, NULL),
	(4, 'NEW', 'seasonal_average', 0, 0.1759481549470797, 12, 4.969593631122564, 0.41413280259354696, 0.005182058009512579, 3.230396210277805, 0.040422058939868256, 20.905706256059236, 0.00326366939093123, 4.572275828956433, 0.028510014956253316, 0.008203787811965312, 0.4797973536786321, 0.5119988585094026, 2.5860030972235313, NULL, NULL),
	(4, 'NEW', 'seasonal_naive', 0, 0.02481512513126772, 12, 5, 0.4166666666666667, 0.005213764337851929, 3.5833333333333335, 0.04483837330552659, 19.916666666666668, 0.003109266655391781, 4.4628092796652945, 0.027824314932484575, 0.008716875871687587, 0.2835702120033494, 0.707712912124963, 1.4876030932217648, NULL, NULL),
	(4, 'NEW', 'ses', 0, 0.1624886806704729, 12, 14.292804949902049, 1.191067079158504, 0.014903863347134566, 3.6264692214990846, 0.04537813415848698, 22.184117018991955, 0.0034632469619980417, 4.710001806686698, 0.02922718638192433, 0.06394849007696198, 0.44889123508227463, 0.48716027484076335, 2.725300805320141, '{"alpha": 0.2775}', NULL),
	(4, 'NEW', 'theta', 0, 0.17194913442213294, 12, 11.806799982863012, 0.9838999985719177, 0.012311574538960387, 3.4998380279725665, 0.043793593676403335, 22.005513144385713, 0.003435364431194512, 4.691003426175013, 0.029146869718594585, 0.04399166703534935, 0.46458393425274114, 0.49142439871190957, 2.743221422032001, '{"alpha": 0.2, "drift": -0.0217126848}', NULL);
INSERT INTO public.forecaster_alert VALUES
	(3, '007', 'running_ahead', 'It has already sold 400 in 2025-01, against 77 forecast for the whole month. Check that the stock will last.', 323.213355, 1454.460099, 1454.460099, 50);
INSERT INTO public.forecaster_archive VALUES
	('2024-11-01', 1),
	('2024-12-01', 2),
	('2025-01-01', 3);
INSERT INTO public.forecaster_cleaning VALUES
	(2, '007', '2023-09-01', 900, 119, 'one-off spike'),
	(2, '007', '2024-05-01', 5, 108.339623, 'out of stock'),
	(2, 'PROMOTED', '2022-09-01', 316, 165.120397, 'event promotion'),
	(2, 'PROMOTED', '2023-05-01', 390, 239.120397, 'event promotion'),
	(2, 'PROMOTED', '2024-03-01', 370, 219.120397, 'event promotion'),
	(3, '007', '2023-09-01', 900, 119, 'one-off spike'),
	(3, '007', '2024-05-01', 5, 108.339623, 'out of stock'),
	(3, 'PROMOTED', '2022-09-01', 316, 165.294292, 'event promotion'),
	(3, 'PROMOTED', '2023-05-01', 390, 239.294292, 'event promotion'),
	(3, 'PROMOTED', '2024-03-01', 370, 219.294292, 'event promotion');
INSERT INTO public.forecaster_forecast VALUES
	(1, '007', '2024-11-01', 93.49569, 93, 86.639605, 100.485564, 83.201591, 104.381486, 0, 91.583333, NULL),
	(1, '007', '2024-12-01', 101.827169, 102, 94.371407, 109.428199, 90.632365, 113.664434, 1, 91.583333, NULL),
	(1, '007', '2025-01-01', 76.715699, 77, 70.469241, 83.097827, 67.356379, 86.675014, 2, 91.583333, NULL),
	(1, '007', '2025-02-01', 69.618331, 70, 63.65769, 75.715276, 60.6969, 79.142547, 3, 91.583333, NULL),
	(1, '007', '2025-03-01', 89.126451, 89, 81.885982, 96.523814, 78.277246, 100.66951, 4, 91.583333, NULL),
	(1, '007', '2025-04-01', 97.996994, 98, 90.096567, 106.06728, 86.157017, 110.588163, 5, 91.583333, NULL),
	(1, '007', '2025-05-01', 110.150114, 110, 101.393943, 119.091851, 97.023878, 124.097008, 6, 91.583333, NULL),
	(1, '007', '2025-06-01', 119.06209, 119, 109.626561, 128.696954, 104.916553, 134.089178, 7, 91.583333, NULL),
	(1, '007', '2025-07-01', 129.055723, 129, 118.868877, 139.456898, 113.782593, 145.276725, 8, 91.583333, NULL),
	(1, '007', '2025-08-01', 117.908502, 118, 108.201223, 127.829021, 103.367078, 133.392965, 9, 91.583333, NULL),
	(1, '007', '2025-09-01', 105.662903, 106, 96.545726, 114.990233, 92.019355, 120.235813, 10, 91.583333, NULL),
	(1, '007', '2025-10-01', 91.765793, 92, 83.395542, 100.340302, 79.255917, 105.178938, 11, 91.583333, NULL),
	(1, 'FADING', '2024-11-01', 752.120366, 752, 447.352221, 1094.36501, 336.030333, 1332.967504, 0, 1612.666667, NULL),
	(1, 'FADING', '2024-12-01', 728.014116, 728, 382.688886, 1125.011823, 267.447596, 1415.132592, 1, 1612.666667, NULL),
	(1, 'FADING', '2025-01-01', 559.398915, 559, 230.530748, 954.153438, 139.05241, 1266.841411, 2, 1612.666667, NULL),
	(1, 'FADING', '2025-02-01', 500.369264, 500, 170.030073, 909.713217, 90.840522, 1252.300691, 3, 1612.666667, NULL),
	(1, 'FADING', '2025-03-01', 539.541429, 540, 173.783666, 996.649322, 89.709977, 1384.667088, 4, 1612.666667, NULL),
	(1, 'FADING', '2025-04-01', 535.078307, 535, 153.654349, 1020.337175, 73.616489, 1444.352978, 5, 1612.666667, NULL),
	(1, 'FADING', '2025-05-01', 551.728242, 552, 146.391861, 1073.609063, 66.577913, 1538.337946, 6, 1612.666667, NULL),
	(1, 'FADING', '2025-06-01', 540.640497, 541, 126.847262, 1083.140303, 53.144385, 1579.938239, 7, 1612.666667, NULL),
	(1, 'FADING', '2025-07-01', 537.565042, 538, 112.990342, 1103.007192, 43.94746, 1633.214277, 8, 1612.666667, NULL),
	(1, 'FADING', '2025-08-01', 482.93004, 483, 80.418546, 1036.322706, 26.654838, 1579.927199, 9, 1612.666667, NULL),
	(1, 'FADING', '2025-09-01', 430.57703, 431, 54.114245, 967.149379, 14.731158, 1521.685054, 10, 1612.666667, NULL),
	(1, 'FADING', '2025-10-01', 381.703765, 382, 34.044363, 897.732898, 7.266425, 1461.538766, 11, 1612.666667, NULL),
	(1, 'NEW', '2024-11-01', 82.910478, 83, 78.48804, 87.395327, 76.236506, 89.86049, 0, 81.125, NULL),
	(1, 'NEW', '2024-12-01', 83.655269, 84, 79.102621, 88.273488, 76.786678, 90.813878, 1, 81.125, NULL),
	(1, 'NEW', '2025-01-01', 77.002608, 77, 72.603299, 81.468486, 70.369921, 83.929728, 2, 81.125, NULL),
	(1, 'NEW', '2025-02-01', 77.495178, 77, 72.983977, 82.075956, 70.69566, 84.602424, 3, 81.125, NULL),
	(1, 'NEW', '2025-03-01', 79.793614, 80, 75.09864, 84.561791, 72.718229, 87.192765, 4, 81.125, NULL),
	(1, 'NEW', '2025-04-01', 79.417287, 79, 74.646523, 84.264021, 72.229938, 86.940641, 5, 81.125, NULL),
	(1, 'NEW', '2025-05-01', 82.058305, 82, 77.087418, 87.109027, 74.570424, 89.899282, 6, 81.125, NULL),
	(1, 'NEW', '2025-06-01', 81.596907, 82, 76.55584, 86.720572, 74.005633, 89.553497, 7, 81.125, NULL),
	(1, 'NEW', '2025-07-01', 82.266787, 82, 77.108582, 87.510791, 74.500937, 90.412112, 8, 81.125, NULL),
	(1, 'NEW', '2025-08-01', 80.447773, 80, 75.28369, 85.699834, 72.676023, 88.60863, 9, 81.125, NULL),
	(1, 'NEW', '2025-09-01', 81.185958, 81, 75.904348, 86.558782, 73.239085, 89.53625, 10, 81.125, NULL),
	(1, 'NEW', '2025-10-01', 81.314317, 81, 75.943559, 86.779271, 73.235355, 89.809889, 11, 81.125, NULL),
	(1, 'OLD', '2024-11-01', 0, 0, 0, 0, 0, 0, 0, 13.083333, NULL),
	(1, 'OLD', '2024-12-01', 0, 0, 0, 0, 0, 0, 1, 13.083333, NULL),
	(1, 'OLD', '2025-01-01', 0, 0, 0, 0, 0, 0, 2, 13.083333, NULL),
	(1, 'OLD', '2025-02-01', 0, 0, 0, 0, 0, 0, 3, 13.083333, NULL),
	(1, 'OLD', '2025-03-01', 0, 0, 0, 0, 0, 0, 4, 13.083333, NULL),
	(1, 'OLD', '2025-04-01', 0, 0, 0, 0, 0, 0, 5, 13.083333, NULL),
	(1, 'OLD', '2025-05-01', 0, 0, 0, 0, 0, 0, 6, 13.083333, NULL),
	(1, 'OLD', '2025-06-01', 0, 0, 0, 0, 0, 0, 7, 13.083333, NULL),
	(1, 'OLD', '2025-07-01', 0, 0, 0, 0, 0, 0, 8, 13.083333, NULL),
	(1, 'OLD', '2025-08-01', 0, 0, 0, 0, 0, 0, 9, 13.083333, NULL),
	(1, 'OLD', '2025-09-01', 0, 0, 0, 0, 0, 0, 10, 13.083333, NULL),
	(1, 'OLD', '2025-10-01', 0, 0, 0, 0, 0, 0, 11, 13.083333, NULL),
	(1, 'PROMOTED', '2024-11-01', 203.964537, 204, 193.388498, 214.685604, 187.998056, 220.572474, 0, 212.666667, NULL),
	(1, 'PROMOTED', '2024-12-01', 208.213944, 208, 197.308771, 219.270187, 191.752752, 225.343318, 1, 212.666667, NULL),
	(1, 'PROMOTED', '2025-01-01', 163.318038, 163, 153.479749, 173.313438, 148.496891, 178.834066, 2, 212.666667, NULL),
	(1, 'PROMOTED', '2025-02-01', 224.842057, 225, 213.065236, 236.782035, 207.06514, 243.340612, 3, 212.666667, NULL),
	(1, 'PROMOTED', '2025-03-01', 384.594207, 385, 368.883469, 400.474146, 360.810004, 409.126809, 4, 212.666667, NULL),
	(1, 'PROMOTED', '2025-04-01', 183.456531, 183, 172.443809, 194.644492, 166.865238, 200.822885, 5, 212.666667, NULL),
	(1, 'PROMOTED', '2025-05-01', 229.645735, 230, 217.103984, 242.368769, 210.724885, 249.368394, 6, 212.666667, NULL),
	(1, 'PROMOTED', '2025-06-01', 209.137728, 209, 196.977422, 221.48536, 190.808764, 228.295215, 7, 212.666667, NULL),
	(1, 'PROMOTED', '2025-07-01', 237.036007, 237, 223.877868, 250.387516, 217.189772, 257.737502, 8, 212.666667, NULL),
	(1, 'PROMOTED', '2025-08-01', 163.687551, 164, 152.603289, 174.971222, 147.021138, 181.235891, 9, 212.666667, NULL),
	(1, 'PROMOTED', '2025-09-01', 174.033933, 174, 162.431072, 185.842245, 156.583094, 192.39343, 10, 212.666667, NULL),
	(1, 'PROMOTED', '2025-10-01', 164.241822, 164, 152.810473, 175.884663, 147.061796, 182.357214, 11, 212.666667, NULL),
	(1, 'Öl 5%', '2024-11-01', 0.506787, 1, 0, 2, 0, 5, 0, 0.5, NULL),
	(1, 'Öl 5%', '2024-12-01', 0.49019, 0, 0, 2, 0, 5, 1, 0.5, NULL),
	(1, 'Öl 5%', '2025-01-01', 0.476818, 0, 0, 2, 0, 5, 2, 0.5, NULL),
	(1, 'Öl 5%', '2025-02-01', 0.469315, 0, 0, 2, 0, 4, 3, 0.5, NULL),
	(1, 'Öl 5%', '2025-03-01', 0.473734, 0, 0, 2, 0, 4, 4, 0.5, NULL),
	(1, 'Öl 5%', '2025-04-01', 0.487515, 0, 0, 2, 0, 5, 5, 0.5, NULL),
	(1, 'Öl 5%', '2025-05-01', 0.500378, 1, 0, 2, 0, 5, 6, 0.5, NULL),
	(1, 'Öl 5%', '2025-06-01', 0.519906, 1, 0, 2, 0, 5, 7, 0.5, NULL),
	(1, 'Öl 5%', '2025-07-01', 0.536966, 1, 0, 2, 0, 5, 8, 0.5, NULL),
	(1, 'Öl 5%', '2025-08-01', 0.495407, 0, 0, 2, 0, 5, 9, 0.5, NULL),
	(1, 'Öl 5%', '2025-09-01', 0.502501, 1, 0, 2, 0, 5, 10, 0.5, NULL),
	(1, 'Öl 5%', '2025-10-01', 0.46926, 0, 0, 1, 0, 4, 11, 0.5, NULL),
	(1, 'PLANNED', '2024-11-01', 0, 0, 0, 0, 0, 0, 0, 0, NULL),
	(1, 'PLANNED', '2024-12-01', 0, 0, 0, 0, 0, 0, 1, 0, NULL),
	(1, 'PLANNED', '2025-01-01', 0, 0, 0, 0, 0, 0, 2, 0, NULL),
	(1, 'PLANNED', '2025-02-01', 0, 0, 0, 0, 0, 0, 3, 0, NULL),
	(1, 'PLANNED', '2025-03-01', 0, 0, 0, 0, 0, 0, 4, 0, NULL),
	(1, 'PLANNED', '2025-04-01', 1619.780807, 1620, 438.428747, 3136.264751, 202.037937, 4480.350179, 5, 0, NULL),
	(1, 'PLANNED', '2025-05-01', 1856.415681, 1856, 502.554049, 3594.308604, 231.611147, 5134.578129, 6, 0, NULL),
	(1, 'PLANNED', '2025-06-01', 1984.454267, 1984, 537.251023, 3842.147333, 247.612648, 5488.568305, 7, 0, NULL),
	(1, 'PLANNED', '2025-07-01', 2007.887601, 2008, 543.601186, 3887.506219, 250.541207, 5553.354789, 8, 0, NULL),
	(1, 'PLANNED', '2025-08-01', 1935.633807, 1936, 524.021244, 3747.647689, 241.511357, 5353.593656, 9, 0, NULL),
	(1, 'PLANNED', '2025-09-01', 1623.489297, 1623, 439.433705, 3143.443114, 202.501401, 4490.603097, 10, 0, NULL),
	(1, 'PLANNED', '2025-10-01', 1450.605361, 1451, 392.584175, 2808.799176, 180.895412, 4012.628299, 11, 0, NULL),
	(2, '007', '2024-12-01', 102.045289, 102, 94.825478, 109.400929, 91.197917, 113.493384, 0, 91.333333, 250),
	(2, '007', '2025-01-01', 76.683641, 77, 70.615102, 82.880199, 67.585561, 86.347882, 1, 91.333333, NULL),
	(2, '007', '2025-02-01', 69.628019, 70, 63.810793, 75.574972, 60.916594, 78.913143, 2, 91.333333, NULL),
	(2, '007', '2025-03-01', 89.010476, 89, 81.927155, 96.244075, 78.392216, 100.293338, 3, 91.333333, NULL),
	(2, '007', '2025-04-01', 97.741638, 98, 89.994143, 105.65284, 86.126812, 110.080455, 4, 91.333333, NULL),
	(2, '007', '2025-05-01', 110.12893, 110, 101.500811, 118.9372, 97.190845, 123.863733, 5, 91.333333, NULL),
	(2, '007', '2025-06-01', 118.871079, 119, 109.555838, 128.380864, 104.902703, 133.699829, 6, 91.333333, NULL),
	(2, '007', '2025-07-01', 128.928046, 129, 118.838937, 139.227558, 113.798812, 144.987788, 7, 91.333333, NULL),
	(2, '007', '2025-08-01', 117.650535, 118, 108.020738, 127.490613, 103.223405, 133.007615, 8, 91.333333, NULL),
	(2, '007', '2025-09-01', 105.618972, 106, 96.54223, 114.904072, 92.034718, 120.124651, 9, 91.333333, NULL),
	(2, '007', '2025-10-01', 91.935746, 92, 83.571538, 100.503526, 79.434144, 105.337584, 10, 91.333333, NULL),
	(2, '007', '2025-11-01', 92.137887, 92, 83.613105, 100.873768, 79.401365, 105.80792, 11, 91.333333, NULL),
	(2, 'FADING', '2024-12-01', 655.958473, 656, 380.799702, 966.410169, 282.051432, 1184.944671, 0, 1431.916667, NULL),
	(2, 'FADING', '2025-01-01', 476.774186, 477, 207.245293, 797.354529, 129.18048, 1047.139251, 1, 1431.916667, NULL),
	(2, 'FADING', '2025-02-01', 413.322019, 413, 140.811001, 750.868778, 75.353183, 1033.17329, 2, 1431.916667, NULL),
	(2, 'FADING', '2025-03-01', 446.111629, 446, 140.970637, 828.611725, 71.879426, 1154.909381, 3, 1431.916667, NULL),
	(2, 'FADING', '2025-04-01', 437.210292, 437, 118.825566, 845.66453, 54.905629, 1207.333331, 4, 1431.916667, NULL),
	(2, 'FADING', '2025-05-01', 448.0547, 448, 109.411966, 889.453517, 47.084757, 1290.082292, 5, 1431.916667, NULL),
	(2, 'FADING', '2025-06-01', 432.030843, 432, 89.153667, 889.849951, 34.245086, 1320.793052, 6, 1431.916667, NULL),
	(2, 'FADING', '2025-07-01', 421.369771, 421, 73.975931, 895.624169, 25.432902, 1356.780614, 7, 1431.916667, NULL),
	(2, 'FADING', '2025-08-01', 366.357617, 366, 45.709398, 823.7882, 12.379487, 1297.122, 8, 1431.916667, NULL),
	(2, 'FADING', '2025-09-01', 313.172092, 313, 24.797052, 746.914962, 4.861632, 1229.41747, 9, 1431.916667, NULL),
	(2, 'FADING', '2025-10-01', 266.609224, 267, 11.710884, 673.549384, 1.506223, 1164.540661, 10, 1431.916667, NULL),
	(2, 'FADING', '2025-11-01', 253.048176, 253, 7.711639, 657.564194, 0.764054, 1168.202111, 11, 1431.916667, NULL),
	(2, 'NEW', '2024-12-01', 83.684974, 84, 79.190754, 88.243056, 76.903301, 90.749111, 0, 81.222222, NULL),
	(2, 'NEW', '2025-01-01', 77.000267, 77, 72.653708, 81.411799, 70.445972, 83.84193, 1, 81.222222, NULL),
	(2, 'NEW', '2025-02-01', 77.692896, 78, 73.223297, 82.230606, 70.954914, 84.732128, 2, 81.222222, NULL),
	(2, 'NEW', '2025-03-01', 79.757167, 80, 75.110457, 84.475603, 72.753488, 87.078082, 3, 81.222222, NULL),
	(2, 'NEW', '2025-04-01', 79.219721, 79, 74.500451, 84.013504, 72.109046, 86.65996, 4, 81.222222, NULL),
	(2, 'NEW', '2025-05-01', 81.887512, 82, 76.964802, 86.88867, 74.471332, 89.650654, 5, 81.222222, NULL),
	(2, 'NEW', '2025-06-01', 81.316541, 81, 76.325284, 86.38904, 73.799512, 89.192895, 6, 81.222222, NULL),
	(2, 'NEW', '2025-07-01', 81.933046, 82, 76.824431, 87.126152, 74.241171, 89.998613, 7, 81.222222, NULL),
	(2, 'NEW', '2025-08-01', 80.103111, 80, 74.986239, 85.306724, 72.401798, 88.188058, 8, 81.222222, NULL),
	(2, 'NEW', '2025-09-01', 81.155209, 81, 75.904322, 86.496276, 73.25385, 89.455416, 9, 81.222222, NULL),
	(2, 'NEW', '2025-10-01', 81.787245, 82, 76.421447, 87.246511, 73.714833, 90.273043, 10, 81.222222, NULL),
	(2, 'NEW', '2025-11-01', 82.036569, 82, 76.57416, 87.595575, 73.820864, 90.679498, 11, 81.222222, NULL),
	(2, 'OLD', '2024-12-01', 0, 0, 0, 0, 0, 0, 0, 9.583333, NULL),
	(2, 'OLD', '2025-01-01', 0, 0, 0, 0, 0, 0, 1, 9.583333, NULL),
	(2, 'OLD', '2025-02-01', 0, 0, 0, 0, 0, 0, 2, 9.583333, NULL),
	(2, 'OLD', '2025-03-01', 0, 0, 0, 0, 0, 0, 3, 9.583333, NULL),
	(2, 'OLD', '2025-04-01', 0, 0, 0, 0, 0, 0, 4, 9.583333, NULL),
	(2, 'OLD', '2025-05-01', 0, 0, 0, 0, 0, 0, 5, 9.583333, NULL),
	(2, 'OLD', '2025-06-01', 0, 0, 0, 0, 0, 0, 6, 9.583333, NULL),
	(2, 'OLD', '2025-07-01', 0, 0, 0, 0, 0, 0, 7, 9.583333, NULL),
	(2, 'OLD', '2025-08-01', 0, 0, 0, 0, 0, 0, 8, 9.583333, NULL),
	(2, 'OLD', '2025-09-01', 0, 0, 0, 0, 0, 0, 9, 9.583333, NULL),
	(2, 'OLD', '2025-10-01', 0, 0, 0, 0, 0, 0, 10, 9.583333, NULL),
	(2, 'OLD', '2025-11-01', 0, 0, 0, 0, 0, 0, 11, 9.583333, NULL),
	(2, 'PROMOTED', '2024-12-01', 208.402976, 208, 197.429612, 219.52918, 191.840023, 225.641934, 0, 213.333333, NULL),
	(2, 'PROMOTED', '2025-01-01', 163.502923, 164, 153.5942, 173.570851, 148.577045, 179.132943, 1, 213.333333, NULL),
	(2, 'PROMOTED', '2025-02-01', 225.032626, 225, 213.164386, 237.066441, 207.119355, 243.678234, 2, 213.333333, NULL),
	(2, 'PROMOTED', '2025-03-01', 384.596602, 385, 368.759607, 400.605543, 360.62324, 409.330504, 3, 213.333333, NULL),
	(2, 'PROMOTED', '2025-04-01', 183.643276, 184, 172.529624, 194.935238, 166.902005, 201.173187, 4, 213.333333, NULL),
	(2, 'PROMOTED', '2025-05-01', 229.836747, 230, 217.173679, 242.684494, 210.735211, 249.755111, 5, 213.333333, NULL),
	(2, 'PROMOTED', '2025-06-01', 209.326846, 209, 197.041754, 221.802984, 190.812351, 228.68632, 6, 213.333333, NULL),
	(2, 'PROMOTED', '2025-07-01', 237.227702, 237, 223.92826, 250.72456, 217.171144, 258.157417, 7, 213.333333, NULL),
	(2, 'PROMOTED', '2025-08-01', 163.87247, 164, 152.662158, 175.286563, 147.019508, 181.626695, 8, 213.333333, NULL),
	(2, 'PROMOTED', '2025-09-01', 174.219808, 174, 162.480006, 186.169759, 156.566227, 192.80282, 9, 213.333333, NULL),
	(2, 'PROMOTED', '2025-10-01', 164.426792, 164, 152.855292, 176.214809, 147.039573, 182.771591, 10, 213.333333, NULL),
	(2, 'PROMOTED', '2025-11-01', 236.858154, 237, 222.7449, 251.194296, 215.593336, 259.108778, 11, 213.333333, NULL),
	(2, 'Öl 5%', '2024-12-01', 0.461909, 0, 0, 1, 0, 5, 0, 0.5, NULL),
	(2, 'Öl 5%', '2025-01-01', 0.447867, 0, 0, 1, 0, 4, 1, 0.5, NULL),
	(2, 'Öl 5%', '2025-02-01', 0.441137, 0, 0, 1, 0, 4, 2, 0.5, NULL),
	(2, 'Öl 5%', '2025-03-01', 0.449449, 0, 0, 1, 0, 4, 3, 0.5, NULL),
	(2, 'Öl 5%', '2025-04-01', 0.461975, 0, 0, 1, 0, 5, 4, 0.5, NULL),
	(2, 'Öl 5%', '2025-05-01', 0.478237, 0, 0, 1, 0, 5, 5, 0.5, NULL),
	(2, 'Öl 5%', '2025-06-01', 0.495475, 0, 0, 2, 0, 5, 6, 0.5, NULL),
	(2, 'Öl 5%', '2025-07-01', 0.511305, 1, 0, 2, 0, 5, 7, 0.5, NULL),
	(2, 'Öl 5%', '2025-08-01', 0.47261, 0, 0, 1, 0, 5, 8, 0.5, NULL),
	(2, 'Öl 5%', '2025-09-01', 0.4768, 0, 0, 1, 0, 5, 9, 0.5, NULL),
	(2, 'Öl 5%', '2025-10-01', 0.442909, 0, 0, 1, 0, 4, 10, 0.5, NULL),
	(2, 'Öl 5%', '2025-11-01', 0.459581, 0, 0, 1, 0, 5, 11, 0.5, NULL),
	(2, 'PLANNED', '2024-12-01', 0, 0, 0, 0, 0, 0, 0, 0, NULL),
	(2, 'PLANNED', '2025-01-01', 0, 0, 0, 0, 0, 0, 1, 0, NULL),
	(2, 'PLANNED', '2025-02-01', 0, 0, 0, 0, 0, 0, 2, 0, NULL),
	(2, 'PLANNED', '2025-03-01', 0, 0, 0, 0, 0, 0, 3, 0, NULL),
	(2, 'PLANNED', '2025-04-01', 1445.176749, 1445, 391.113084, 2798.291247, 180.216977, 3997.619734, 4, 0, NULL),
	(2, 'PLANNED', '2025-05-01', 1573.349879, 1573, 425.846506, 3046.390418, 196.235279, 4351.981901, 5, 0, NULL),
	(2, 'PLANNED', '2025-06-01', 1770.540282, 1771, 479.282812, 3428.083324, 220.878952, 4897.157142, 6, 0, NULL),
	(2, 'PLANNED', '2025-07-01', 1791.447623, 1791, 484.948459, 3468.552756, 223.491826, 4954.959977, 7, 0, NULL),
	(2, 'PLANNED', '2025-08-01', 1726.982417, 1727, 467.479137, 3343.770255, 215.43535, 4776.732065, 8, 0, NULL),
	(2, 'PLANNED', '2025-09-01', 1448.485483, 1448, 392.009713, 2804.69582, 180.630483, 4006.76744, 9, 0, NULL),
	(2, 'PLANNED', '2025-10-01', 1294.237548, 1294, 350.210331, 2506.124771, 161.353519, 3580.315858, 10, 0, NULL),
	(2, 'PLANNED', '2025-11-01', 1324.519088, 1325, 358.416272, 2564.739439, 165.13792, 3664.035689, 11, 0, NULL),
	(3, '007', '2025-01-01', 76.786645, 77, 71.026622, 82.661704, 68.14196, 85.940091, 0, 91.25, NULL),
	(3, '007', '2025-02-01', 69.631281, 70, 64.091182, 75.288895, 61.326358, 78.455911, 1, 91.25, NULL),
	(3, '007', '2025-03-01', 88.967216, 89, 82.204352, 95.86699, 78.820065, 99.71986, 2, 91.25, 140.5),
	(3, '007', '2025-04-01', 97.767275, 98, 90.343858, 105.340802, 86.62877, 109.569648, 3, 91.25, NULL),
	(3, '007', '2025-05-01', 110.096234, 110, 101.809723, 118.54881, 97.660582, 123.266323, 4, 91.25, NULL),
	(3, '007', '2025-06-01', 119.351372, 119, 110.353456, 128.529914, 105.848535, 133.653041, 5, 91.25, NULL),
	(3, '007', '2025-07-01', 129.266421, 129, 119.507154, 139.221881, 114.621457, 144.779068, 6, 91.25, NULL),
	(3, '007', '2025-08-01', 117.854237, 118, 108.522317, 127.383133, 103.863787, 132.715805, 7, 91.25, NULL),
	(3, '007', '2025-09-01', 105.854994, 106, 97.035966, 114.870123, 92.647506, 119.929716, 8, 91.25, NULL),
	(3, '007', '2025-10-01', 92.08595, 92, 83.945666, 100.418586, 79.910927, 105.111608, 9, 91.25, NULL),
	(3, '007', '2025-11-01', 92.54259, 93, 84.214742, 101.070861, 80.092151, 105.879342, 10, 91.25, NULL),
	(3, '007', '2025-12-01', 101.366489, 101, 92.307231, 110.642235, 87.820403, 115.869934, 11, 91.25, NULL),
	(3, 'FADING', '2025-01-01', 456.808473, 457, 241.352702, 704.269897, 169.181084, 884.777504, 0, 1248.416667, NULL),
	(3, 'FADING', '2025-02-01', 396.471615, 396, 164.826735, 674.109981, 99.961216, 893.443476, 1, 1248.416667, NULL),
	(3, 'FADING', '2025-03-01', 440.787346, 441, 167.045152, 774.025578, 95.630417, 1044.597133, 2, 1248.416667, NULL),
	(3, 'FADING', '2025-04-01', 434.502665, 435, 140.891146, 801.057664, 73.044574, 1111.666291, 3, 1248.416667, NULL),
	(3, 'FADING', '2025-05-01', 456.866874, 457, 133.503914, 867.161042, 64.696784, 1224.140647, 4, 1248.416667, NULL),
	(3, 'FADING', '2025-06-01', 446.907059, 447, 111.898878, 881.966452, 48.967086, 1274.609056, 5, 1248.416667, NULL),
	(3, 'FADING', '2025-07-01', 441.00923, 441, 95.167284, 899.887734, 37.682479, 1327.788161, 6, 1248.416667, NULL),
	(3, 'FADING', '2025-08-01', 383.284293, 383, 61.416087, 828.058417, 19.819786, 1268.150721, 7, 1248.416667, NULL),
	(3, 'FADING', '2025-09-01', 329.234072, 329, 36.150072, 753.875062, 8.944809, 1202.778508, 8, 1248.416667, NULL),
	(3, 'FADING', '2025-10-01', 275.141839, 275, 17.799027, 670.640854, 3.020035, 1123.644898, 9, 1248.416667, NULL),
	(3, 'FADING', '2025-11-01', 262.408459, 262, 12.358444, 659.002233, 1.670764, 1133.212465, 10, 1248.416667, NULL),
	(3, 'FADING', '2025-12-01', 262.339434, 262, 10.015049, 670.355466, 1.165234, 1171.460953, 11, 1248.416667, NULL),
	(3, 'NEW', '2025-01-01', 76.80714, 77, 72.686772, 80.985994, 70.589508, 83.283454, 0, 81.3, NULL),
	(3, 'NEW', '2025-02-01', 77.52693, 78, 73.28279, 81.832565, 71.124309, 84.201543, 1, 81.3, NULL),
	(3, 'NEW', '2025-03-01', 79.444687, 79, 75.031848, 83.922417, 72.788923, 86.387461, 2, 81.3, NULL),
	(3, 'NEW', '2025-04-01', 78.831352, 79, 74.347418, 83.382832, 72.070646, 85.89081, 3, 81.3, NULL),
	(3, 'NEW', '2025-05-01', 81.501329, 82, 76.818117, 86.255822, 74.441201, 88.876729, 4, 81.3, NULL),
	(3, 'NEW', '2025-06-01', 81.064861, 81, 76.306335, 85.897403, 73.89345, 88.563634, 5, 81.3, NULL),
	(3, 'NEW', '2025-07-01', 81.572363, 82, 76.70178, 86.520029, 74.233955, 89.251698, 6, 81.3, NULL),
	(3, 'NEW', '2025-08-01', 79.683379, 80, 74.80377, 84.642225, 72.334228, 87.382984, 7, 81.3, NULL),
	(3, 'NEW', '2025-09-01', 81.020771, 81, 75.996538, 86.12764, 73.455293, 88.951733, 8, 81.3, NULL),
	(3, 'NEW', '2025-10-01', 81.540329, 82, 76.407089, 86.759302, 73.812562, 89.647282, 9, 81.3, NULL),
	(3, 'NEW', '2025-11-01', 81.948864, 82, 76.712244, 87.274287, 74.067365, 90.223116, 10, 81.3, NULL),
	(3, 'NEW', '2025-12-01', 82.712347, 83, 77.356811, 88.159928, 74.653612, 91.17818, 11, 81.3, NULL),
	(3, 'OLD', '2025-01-01', 0, 0, 0, 0, 0, 0, 0, 6.083333, NULL),
	(3, 'OLD', '2025-02-01', 0, 0, 0, 0, 0, 0, 1, 6.083333, NULL),
	(3, 'OLD', '2025-03-01', 0, 0, 0, 0, 0, 0, 2, 6.083333, NULL),
	(3, 'OLD', '2025-04-01', 0, 0, 0, 0, 0, 0, 3, 6.083333, NULL),
	(3, 'OLD', '2025-05-01', 0, 0, 0, 0, 0, 0, 4, 6.083333, NULL),
	(3, 'OLD', '2025-06-01', 0, 0, 0, 0, 0, 0, 5, 6.083333, NULL),
	(3, 'OLD', '2025-07-01', 0, 0, 0, 0, 0, 0, 6, 6.083333, NULL),
	(3, 'OLD', '2025-08-01', 0, 0, 0, 0, 0, 0, 7, 6.083333, NULL),
	(3, 'OLD', '2025-09-01', 0, 0, 0, 0, 0, 0, 8, 6.083333, NULL),
	(3, 'OLD', '2025-10-01', 0, 0, 0, 0, 0, 0, 9, 6.083333, NULL),
	(3, 'OLD', '2025-11-01', 0, 0, 0, 0, 0, 0, 10, 6.083333, NULL),
	(3, 'OLD', '2025-12-01', 0, 0, 0, 0, 0, 0, 11, 6.083333, NULL),
	(3, 'PROMOTED', '2025-01-01', 163.627303, 164, 152.659953, 174.789909, 147.133779, 180.984395, 0, 217.083333, NULL),
	(3, 'PROMOTED', '2025-02-01', 225.225804, 225, 212.076766, 238.578236, 205.407738, 245.943463, 1, 217.083333, NULL),
	(3, 'PROMOTED', '2025-03-01', 384.625594, 385, 367.070172, 402.392551, 358.080832, 412.10599, 2, 217.083333, NULL),
	(3, 'PROMOTED', '2025-04-01', 183.790175, 184, 171.461742, 196.338272, 165.25, 203.301864, 3, 217.083333, NULL),
	(3, 'PROMOTED', '2025-05-01', 230.035296, 230, 215.977431, 244.320963, 208.862151, 252.215972, 4, 217.083333, NULL),
	(3, 'PROMOTED', '2025-06-01', 209.502463, 210, 195.857188, 223.383673, 188.971759, 231.076656, 5, 217.083333, NULL),
	(3, 'PROMOTED', '2025-07-01', 237.434516, 237, 222.653522, 252.459582, 215.178697, 260.769824, 6, 217.083333, NULL),
	(3, 'PROMOTED', '2025-08-01', 163.997264, 164, 151.535149, 176.71158, 145.298708, 183.811197, 7, 217.083333, NULL),
	(3, 'PROMOTED', '2025-09-01', 174.356171, 174, 161.29875, 187.67393, 154.758873, 195.104834, 8, 217.083333, NULL),
	(3, 'PROMOTED', '2025-10-01', 164.552205, 165, 151.676968, 177.695914, 145.244954, 185.046774, 9, 217.083333, NULL),
	(3, 'PROMOTED', '2025-11-01', 237.064555, 237, 221.350505, 253.055218, 213.428124, 261.924378, 10, 217.083333, NULL),
	(3, 'PROMOTED', '2025-12-01', 216.901682, 217, 201.660225, 232.427886, 193.999403, 241.063305, 11, 217.083333, NULL),
	(3, 'Öl 5%', '2025-01-01', 0.727764, 1, 0, 2, 0, 5, 0, 0.75, NULL),
	(3, 'Öl 5%', '2025-02-01', 0.711538, 1, 0, 2, 0, 5, 1, 0.75, NULL),
	(3, 'Öl 5%', '2025-03-01', 0.71832, 1, 0, 2, 0, 5, 2, 0.75, NULL),
	(3, 'Öl 5%', '2025-04-01', 0.743948, 1, 0, 2, 0, 5, 3, 0.75, NULL),
	(3, 'Öl 5%', '2025-05-01', 0.764408, 1, 0, 2, 0, 5, 4, 0.75, NULL),
	(3, 'Öl 5%', '2025-06-01', 0.800244, 1, 0, 3, 0, 5, 5, 0.75, NULL),
	(3, 'Öl 5%', '2025-07-01', 0.822802, 1, 0, 3, 0, 5, 6, 0.75, NULL),
	(3, 'Öl 5%', '2025-08-01', 0.765547, 1, 0, 2, 0, 5, 7, 0.75, NULL),
	(3, 'Öl 5%', '2025-09-01', 0.765623, 1, 0, 2, 0, 5, 8, 0.75, NULL),
	(3, 'Öl 5%', '2025-10-01', 0.721659, 1, 0, 2, 0, 5, 9, 0.75, NULL),
	(3, 'Öl 5%', '2025-11-01', 0.752091, 1, 0, 2, 0, 5, 10, 0.75, NULL),
	(3, 'Öl 5%', '2025-12-01', 0.787235, 1, 0, 2, 0, 5, 11, 0.75, NULL),
	(3, 'PLANNED', '2025-01-01', 0, 0, 0, 0, 0, 0, 0, 0, NULL),
	(3, 'PLANNED', '2025-02-01', 0, 0, 0, 0, 0, 0, 1, 0, NULL),
	(3, 'PLANNED', '2025-03-01', 0, 0, 0, 0, 0, 0, 2, 0, NULL),
	(3, 'PLANNED', '2025-04-01', 1265.730467, 1266, 342.485247, 2450.944847, 157.79088, 3501.5019, 3, 0, NULL),
	(3, 'PLANNED', '2025-05-01', 1377.988456, 1378, 372.905844, 2668.237778, 171.820194, 3811.863253, 4, 0, NULL),
	(3, 'PLANNED', '2025-06-01', 1482.291384, 1482, 401.170717, 2870.132437, 184.855339, 4100.23112, 5, 0, NULL),
	(3, 'PLANNED', '2025-07-01', 1569.005201, 1569, 424.669149, 3037.980615, 195.692307, 4339.970107, 6, 0, NULL),
	(3, 'PLANNED', '2025-08-01', 1512.544581, 1513, 409.36898, 2928.69224, 188.6362, 4183.872587, 7, 0, NULL),
	(3, 'PLANNED', '2025-09-01', 1268.628358, 1269, 343.270542, 2456.55417, 158.15304, 3509.513744, 8, 0, NULL),
	(3, 'PLANNED', '2025-10-01', 1133.533249, 1134, 306.661363, 2195.056404, 141.269694, 3136.014249, 9, 0, NULL),
	(3, 'PLANNED', '2025-11-01', 1160.054758, 1160, 313.848378, 2246.392945, 144.584186, 3209.338669, 10, 0, NULL),
	(3, 'PLANNED', '2025-12-01', 1296.028041, 1296, 350.695533, 2509.590551, 161.577284, 3585.26606, 11, 0, NULL),
	(4, 'NEW', '2025-01-01', 76.80714, 77, 72.686772, 80.985994, 70.589508, 83.283454, 0, 81.3, NULL),
	(4, 'NEW', '2025-02-01', 77.52693, 78, 73.28279, 81.832565, 71.124309, 84.201543, 1, 81.3, NULL),
	(4, 'NEW', '2025-03-01', 79.444687, 79, 75.031848, 83.922417, 72.788923, 86.387461, 2, 81.3, NULL),
	(4, 'NEW', '2025-04-01', 78.831352, 79, 74.347418, 83.382832, 72.070646, 85.89081, 3, 81.3, NULL),
	(4, 'NEW', '2025-05-01', 81.501329, 82, 76.818117, 86.255822, 74.441201, 88.876729, 4, 81.3, NULL),
	(4, 'NEW', '2025-06-01', 81.064861, 81, 76.306335, 85.897403, 73.89345, 88.563634, 5, 81.3, NULL),
	(4, 'NEW', '2025-07-01', 81.572363, 82, 76.70178, 86.520029, 74.233955, 89.251698, 6, 81.3, NULL),
	(4, 'NEW', '2025-08-01', 79.683379, 80, 74.80377, 84.642225, 72.334228, 87.382984, 7, 81.3, NULL),
	(4, 'NEW', '2025-09-01', 81.020771, 81, 75.996538, 86.12764, 73.455293, 88.951733, 8, 81.3, NULL),
	(4, 'NEW', '2025-10-01', 81.540329, 82, 76.407089, 86.759302, 73.812562, 89.647282, 9, 81.3, NULL),
	(4, 'NEW', '2025-11-01', 81.948864, 82, 76.712244, 87.274287, 74.067365, 90.223116, 10, 81.3, NULL),
	(4, 'NEW', '2025-12-01', 82.712347, 83, 77.356811, 88.159928, 74.653612, 91.17818, 11, 81.3, NULL);
INSERT INTO public.forecaster_history VALUES
	(2, '007', '2022-01-01', 81),
	(2, '007', '2022-02-01', 72),
	(2, '007', '2022-03-01', 91),
	(2, '007', '2022-04-01', 95),
	(2, '007', '2022-05-01', 114),
	(2, '007', '2022-06-01', 122),
	(2, '007', '2022-07-01', 127),
	(2, '007', '2022-08-01', 123),
	(2, '007', '2022-09-01', 101),
	(2, '007', '2022-10-01', 91),
	(2, '007', '2022-11-01', 90),
	(2, '007', '2022-12-01', 102),
	(2, '007', '2023-01-01', 78),
	(2, '007', '2023-02-01', 70),
	(2, '007', '2023-03-01', 88),
	(2, '007', '2023-04-01', 102),
	(2, '007', '2023-05-01', 110),
	(2, '007', '2023-06-01', 119),
	(2, '007', '2023-07-01', 126),
	(2, '007', '2023-08-01', 119),
	(2, '007', '2023-09-01', 900),
	(2, '007', '2023-10-01', 89),
	(2, '007', '2023-11-01', 95),
	(2, '007', '2023-12-01', 104),
	(2, '007', '2024-01-01', 71),
	(2, '007', '2024-02-01', 65),
	(2, '007', '2024-03-01', 89),
	(2, '007', '2024-04-01', 98),
	(2, '007', '2024-05-01', 5),
	(2, '007', '2024-06-01', 121),
	(2, '007', '2024-07-01', 141),
	(2, '007', '2024-08-01', 115),
	(2, '007', '2024-09-01', 98),
	(2, '007', '2024-10-01', 97),
	(2, '007', '2024-11-01', 92),
	(2, 'FADING', '2022-01-01', 910),
	(2, 'FADING', '2022-02-01', 932),
	(2, 'FADING', '2022-03-01', 1346),
	(2, 'FADING', '2022-04-01', 1592),
	(2, 'FADING', '2022-05-01', 2167),
	(2, 'FADING', '2022-06-01', 2612),
	(2, 'FADING', '2022-07-01', 3036),
	(2, 'FADING', '2022-08-01', 3243),
	(2, 'FADING', '2022-09-01', 2939),
	(2, 'FADING', '2022-10-01', 2865),
	(2, 'FADING', '2022-11-01', 3044),
	(2, 'FADING', '2022-12-01', 3665),
	(2, 'FADING', '2023-01-01', 2919),
	(2, 'FADING', '2023-02-01', 2706),
	(2, 'FADING', '2023-03-01', 3506),
	(2, 'FADING', '2023-04-01', 4096),
	(2, 'FADING', '2023-05-01', 4377),
	(2, 'FADING', '2023-06-01', 4614),
	(2, 'FADING', '2023-07-01', 4735),
	(2, 'FADING', '2023-08-01', 4260),
	(2, 'FADING', '2023-09-01', 3380),
	(2, 'FADING', '2023-10-01', 2800),
	(2, 'FADING', '2023-11-01', 2742),
	(2, 'FADING', '2023-12-01', 2748),
	(2, 'FADING', '2024-01-01', 1702),
	(2, 'FADING', '2024-02-01', 1384),
	(2, 'FADING', '2024-03-01', 1699),
	(2, 'FADING', '2024-04-01', 1652),
	(2, 'FADING', '2024-05-01', 1637),
	(2, 'FADING', '2024-06-01', 1561),
	(2, 'FADING', '2024-07-01', 1582),
	(2, 'FADING', '2024-08-01', 1114),
	(2, 'FADING', '2024-09-01', 827),
	(2, 'FADING', '2024-10-01', 704),
	(2, 'FADING', '2024-11-01', 573),
	(2, 'NEW', '2024-03-01', 79),
	(2, 'NEW', '2024-04-01', 79),
	(2, 'NEW', '2024-05-01', 81),
	(2, 'NEW', '2024-06-01', 81),
	(2, 'NEW', '2024-07-01', 87),
	(2, 'NEW', '2024-08-01', 76),
	(2, 'NEW', '2024-09-01', 79),
	(2, 'NEW', '2024-10-01', 87),
	(2, 'NEW', '2024-11-01', 82),
	(2, 'OLD', '2022-01-01', 41),
	(2, 'OLD', '2022-02-01', 41),
	(2, 'OLD', '2022-03-01', 41),
	(2, 'OLD', '2022-04-01', 38),
	(2, 'OLD', '2022-05-01', 41),
	(2, 'OLD', '2022-06-01', 41),
	(2, 'OLD', '2022-07-01', 39),
	(2, 'OLD', '2022-08-01', 41),
	(2, 'OLD', '2022-09-01', 41),
	(2, 'OLD', '2022-10-01', 40),
	(2, 'OLD', '2022-11-01', 40),
	(2, 'OLD', '2022-12-01', 41),
	(2, 'OLD', '2023-01-01', 39),
	(2, 'OLD', '2023-02-01', 40),
	(2, 'OLD', '2023-03-01', 39),
	(2, 'OLD', '2023-04-01', 41),
	(2, 'OLD', '2023-05-01', 40),
	(2, 'OLD', '2023-06-01', 40),
	(2, 'OLD', '2023-07-01', 39),
	(2, 'OLD', '2023-08-01', 40),
	(2, 'OLD', '2023-09-01', 40),
	(2, 'OLD', '2023-10-01', 40),
	(2, 'OLD', '2023-11-01', 42),
	(2, 'OLD', '2023-12-01', 42),
	(2, 'OLD', '2024-01-01', 36),
	(2, 'OLD', '2024-02-01', 37),
	(2, 'PROMOTED', '2022-01-01', 203),
	(2, 'PROMOTED', '2022-02-01', 172),
	(2, 'PROMOTED', '2022-03-01', 233),
	(2, 'PROMOTED', '2022-04-01', 174),
	(2, 'PROMOTED', '2022-05-01', 219),
	(2, 'PROMOTED', '2022-06-01', 209),
	(2, 'PROMOTED', '2022-07-01', 235),
	(2, 'PROMOTED', '2022-08-01', 244),
	(2, 'PROMOTED', '2022-09-01', 316),
	(2, 'PROMOTED', '2022-10-01', 228),
	(2, 'PROMOTED', '2022-11-01', 221),
	(2, 'PROMOTED', '2022-12-01', 164),
	(2, 'PROMOTED', '2023-01-01', 213),
	(2, 'PROMOTED', '2023-02-01', 223),
	(2, 'PROMOTED', '2023-03-01', 159),
	(2, 'PROMOTED', '2023-04-01', 243),
	(2, 'PROMOTED', '2023-05-01', 390),
	(2, 'PROMOTED', '2023-06-01', 199),
	(2, 'PROMOTED', '2023-07-01', 209),
	(2, 'PROMOTED', '2023-08-01', 187),
	(2, 'PROMOTED', '2023-09-01', 234),
	(2, 'PROMOTED', '2023-10-01', 161),
	(2, 'PROMOTED', '2023-11-01', 202),
	(2, 'PROMOTED', '2023-12-01', 169),
	(2, 'PROMOTED', '2024-01-01', 210),
	(2, 'PROMOTED', '2024-02-01', 178),
	(2, 'PROMOTED', '2024-03-01', 370),
	(2, 'PROMOTED', '2024-04-01', 191),
	(2, 'PROMOTED', '2024-05-01', 241),
	(2, 'PROMOTED', '2024-06-01', 234),
	(2, 'PROMOTED', '2024-07-01', 174),
	(2, 'PROMOTED', '2024-08-01', 203),
	(2, 'PROMOTED', '2024-09-01', 203),
	(2, 'PROMOTED', '2024-10-01', 177),
	(2, 'PROMOTED', '2024-11-01', 210),
	(2, 'Öl 5%', '2022-01-01', 3),
	(2, 'Öl 5%', '2022-06-01', 3),
	(2, 'Öl 5%', '2022-11-01', 3),
	(2, 'Öl 5%', '2023-04-01', 3),
	(2, 'Öl 5%', '2023-09-01', 3),
	(2, 'Öl 5%', '2024-02-01', 3),
	(2, 'Öl 5%', '2024-07-01', 3),
	(3, '007', '2022-01-01', 81),
	(3, '007', '2022-02-01', 72),
	(3, '007', '2022-03-01', 91),
	(3, '007', '2022-04-01', 95),
	(3, '007', '2022-05-01', 114),
	(3, '007', '2022-06-01', 122),
	(3, '007', '2022-07-01', 127),
	(3, '007', '2022-08-01', 123),
	(3, '007', '2022-09-01', 101),
	(3, '007', '2022-10-01', 91),
	(3, '007', '2022-11-01', 90),
	(3, '007', '2022-12-01', 102),
	(3, '007', '2023-01-01', 78),
	(3, '007', '2023-02-01', 70),
	(3, '007', '2023-03-01', 88),
	(3, '007', '2023-04-01', 102),
	(3, '007', '2023-05-01', 110),
	(3, '007', '2023-06-01', 119),
	(3, '007', '2023-07-01', 126),
	(3, '007', '2023-08-01', 119),
	(3, '007', '2023-09-01', 900),
	(3, '007', '2023-10-01', 89),
	(3, '007', '2023-11-01', 95),
	(3, '007', '2023-12-01', 104),
	(3, '007', '2024-01-01', 71),
	(3, '007', '2024-02-01', 65),
	(3, '007', '2024-03-01', 89),
	(3, '007', '2024-04-01', 98),
	(3, '007', '2024-05-01', 5),
	(3, '007', '2024-06-01', 121),
	(3, '007', '2024-07-01', 141),
	(3, '007', '2024-08-01', 115),
	(3, '007', '2024-09-01', 98),
	(3, '007', '2024-10-01', 97),
	(3, '007', '2024-11-01', 92),
	(3, '007', '2024-12-01', 103),
	(3, 'FADING', '2022-01-01', 910),
	(3, 'FADING', '2022-02-01', 932),
	(3, 'FADING', '2022-03-01', 1346),
	(3, 'FADING', '2022-04-01', 1592),
	(3, 'FADING', '2022-05-01', 2167),
	(3, 'FADING', '2022-06-01', 2612),
	(3, 'FADING', '2022-07-01', 3036),
	(3, 'FADING', '2022-08-01', 3243),
	(3, 'FADING', '2022-09-01', 2939),
	(3, 'FADING', '2022-10-01', 2865),
	(3, 'FADING', '2022-11-01', 3044),
	(3, 'FADING', '2022-12-01', 3665),
	(3, 'FADING', '2023-01-01', 2919),
	(3, 'FADING', '2023-02-01', 2706),
	(3, 'FADING', '2023-03-01', 3506),
	(3, 'FADING', '2023-04-01', 4096),
	(3, 'FADING', '2023-05-01', 4377),
	(3, 'FADING', '2023-06-01', 4614),
	(3, 'FADING', '2023-07-01', 4735),
	(3, 'FADING', '2023-08-01', 4260),
	(3, 'FADING', '2023-09-01', 3380),
	(3, 'FADING', '2023-10-01', 2800),
	(3, 'FADING', '2023-11-01', 2742),
	(3, 'FADING', '2023-12-01', 2748),
	(3, 'FADING', '2024-01-01', 1702),
	(3, 'FADING', '2024-02-01', 1384),
	(3, 'FADING', '2024-03-01', 1699),
	(3, 'FADING', '2024-04-01', 1652),
	(3, 'FADING', '2024-05-01', 1637),
	(3, 'FADING', '2024-06-01', 1561),
	(3, 'FADING', '2024-07-01', 1582),
	(3, 'FADING', '2024-08-01', 1114),
	(3, 'FADING', '2024-09-01', 827),
	(3, 'FADING', '2024-10-01', 704),
	(3, 'FADING', '2024-11-01', 573),
	(3, 'FADING', '2024-12-01', 546),
	(3, 'NEW', '2024-03-01', 79),
	(3, 'NEW', '2024-04-01', 79),
	(3, 'NEW', '2024-05-01', 81),
	(3, 'NEW', '2024-06-01', 81),
	(3, 'NEW', '2024-07-01', 87),
	(3, 'NEW', '2024-08-01', 76),
	(3, 'NEW', '2024-09-01', 79),
	(3, 'NEW', '2024-10-01', 87),
	(3, 'NEW', '2024-11-01', 82),
	(3, 'NEW', '2024-12-01', 82),
	(3, 'OLD', '2022-01-01', 41),
	(3, 'OLD', '2022-02-01', 41),
	(3, 'OLD', '2022-03-01', 41),
	(3, 'OLD', '2022-04-01', 38),
	(3, 'OLD', '2022-05-01', 41),
	(3, 'OLD', '2022-06-01', 41),
	(3, 'OLD', '2022-07-01', 39),
	(3, 'OLD', '2022-08-01', 41),
	(3, 'OLD', '2022-09-01', 41),
	(3, 'OLD', '2022-10-01', 40),
	(3, 'OLD', '2022-11-01', 40),
	(3, 'OLD', '2022-12-01', 41),
	(3, 'OLD', '2023-01-01', 39),
	(3, 'OLD', '2023-02-01', 40),
	(3, 'OLD', '2023-03-01', 39),
	(3, 'OLD', '2023-04-01', 41),
	(3, 'OLD', '2023-05-01', 40),
	(3, 'OLD', '2023-06-01', 40),
	(3, 'OLD', '2023-07-01', 39),
	(3, 'OLD', '2023-08-01', 40),
	(3, 'OLD', '2023-09-01', 40),
	(3, 'OLD', '2023-10-01', 40),
	(3, 'OLD', '2023-11-01', 42),
	(3, 'OLD', '2023-12-01', 42),
	(3, 'OLD', '2024-01-01', 36),
	(3, 'OLD', '2024-02-01', 37),
	(3, 'PROMOTED', '2022-01-01', 203),
	(3, 'PROMOTED', '2022-02-01', 172),
	(3, 'PROMOTED', '2022-03-01', 233),
	(3, 'PROMOTED', '2022-04-01', 174),
	(3, 'PROMOTED', '2022-05-01', 219),
	(3, 'PROMOTED', '2022-06-01', 209),
	(3, 'PROMOTED', '2022-07-01', 235),
	(3, 'PROMOTED', '2022-08-01', 244),
	(3, 'PROMOTED', '2022-09-01', 316),
	(3, 'PROMOTED', '2022-10-01', 228),
	(3, 'PROMOTED', '2022-11-01', 221),
	(3, 'PROMOTED', '2022-12-01', 164),
	(3, 'PROMOTED', '2023-01-01', 213),
	(3, 'PROMOTED', '2023-02-01', 223),
	(3, 'PROMOTED', '2023-03-01', 159),
	(3, 'PROMOTED', '2023-04-01', 243),
	(3, 'PROMOTED', '2023-05-01', 390),
	(3, 'PROMOTED', '2023-06-01', 199),
	(3, 'PROMOTED', '2023-07-01', 209),
	(3, 'PROMOTED', '2023-08-01', 187),
	(3, 'PROMOTED', '2023-09-01', 234),
	(3, 'PROMOTED', '2023-10-01', 161),
	(3, 'PROMOTED', '2023-11-01', 202),
	(3, 'PROMOTED', '2023-12-01', 169),
	(3, 'PROMOTED', '2024-01-01', 210),
	(3, 'PROMOTED', '2024-02-01', 178),
	(3, 'PROMOTED', '2024-03-01', 370),
	(3, 'PROMOTED', '2024-04-01', 191),
	(3, 'PROMOTED', '2024-05-01', 241),
	(3, 'PROMOTED', '2024-06-01', 234),
	(3, 'PROMOTED', '2024-07-01', 174),
	(3, 'PROMOTED', '2024-08-01', 203),
	(3, 'PROMOTED', '2024-09-01', 203),
	(3, 'PROMOTED', '2024-10-01', 177),
	(3, 'PROMOTED', '2024-11-01', 210),
	(3, 'PROMOTED', '2024-12-01', 214),
	(3, 'Öl 5%', '2022-01-01', 3),
	(3, 'Öl 5%', '2022-06-01', 3),
	(3, 'Öl 5%', '2022-11-01', 3),
	(3, 'Öl 5%', '2023-04-01', 3),
	(3, 'Öl 5%', '2023-09-01', 3),
	(3, 'Öl 5%', '2024-02-01', 3),
	(3, 'Öl 5%', '2024-07-01', 3),
	(3, 'Öl 5%', '2024-12-01', 3),
	(4, 'NEW', '2024-03-01', 79),
	(4, 'NEW', '2024-04-01', 79),
	(4, 'NEW', '2024-05-01', 81),
	(4, 'NEW', '2024-06-01', 81),
	(4, 'NEW', '2024-07-01', 87),
	(4, 'NEW', '2024-08-01', 76),
	(4, 'NEW', '2024-09-01', 79),
	(4, 'NEW', '2024-10-01', 87),
	(4, 'NEW', '2024-11-01', 82),
	(4, 'NEW', '2024-12-01', 82);
INSERT INTO public.forecaster_imports VALUES
	(1, 'movements', 'movements.csv', '2026-12-20 07:19:30.549512', '4b96ca973f88562b1a7009212a794caed0b87409a459c6474d78d2bc5b75b1df', 0),
	(2, 'items', 'items.csv', '2026-12-20 07:19:30.715846', NULL, NULL),
	(3, 'supersessions', 'supersessions.csv', '2026-12-20 07:19:30.866898', NULL, NULL),
	(4, 'stockouts', 'stockouts.csv', '2026-12-20 07:19:30.988538', NULL, NULL),
	(5, 'events', 'events.csv', '2026-12-20 07:19:31.092202', NULL, NULL),
	(6, 'drivers', 'drivers.csv', '2026-12-20 07:19:31.24223', NULL, NULL);
INSERT INTO public.forecaster_learned VALUES
	(2, '1e3d1eb80af2eed80779aef7b513ec6170b51f413b0a5941d1dc2b90fe84eadd', '{"engine": "{\"first_month\": 24264, \"knowledge\": {\"now\": {\"lessons\": {\"seasons\": {\"shared\": [-0.09158350688644043, -0.11577283710664743, -0.027967663397688025, -0.02065407176916847, 0.07073860911777365, 0.06762950497821409, 0.09810094308174559, 0.04953938288610564, 0.027625020973268504, -0.0442410485234491, -0.026914086298359185, 0.013499752944645185], \"families\": {\"Exhausts\": [-0.09103469956682646, -0.11056670815881932, -0.028752272279481864, -0.018187564662261898, 0.06288918204441678, 0.0642826633671586, 0.09317905235820187, 0.04662478135262051, 0.0213927231919201, -0.03712725552565646, -0.02444536206075058, 0.021745459939478726]}, \"shape\": [[1.1001235408266652, 0.7246758398133503, 0.18208603170819104, -0.13425940802547368, -0.313050747008654, -0.5569981500425405, -0.6967779088077273, -0.5696435529398579, -0.19454433904115973, 0.06626531329890657, 0.2200900418615348, 0.17203333835676554], [0.7246758398133503, 1.471818097624755, 0.3902114673009619, -0.0003785351326953396, -0.40256161442151017, -0.6156882548861704, -0.9268201095778419, -0.6720626480123362, -0.3118489267375453, 0.1421343175581227, 0.16597536119143624, 0.034545005279473365], [0.18208603170819104, 0.3902114673009619, 0.9037885110554487, 0.17594971537197354, 0.0718895707254968, -0.2932288121452959, -0.4245682317228083, -0.3708561505423299, -0.15750206501415076, -0.1670325800445134, -0.06727690096915652, -0.24346055572381672], [-0.13425940802547368, -0.0003785351326953432, 0.17594971537197354, 0.7190309363206971, 0.1889904401830114, 0.03416497427769878, -0.0942314381152293, -0.12802128275040003, -0.21182528419678015, -0.19050726005865948, -0.22080114972264062, -0.13811170815150176], [-0.313050747008654, -0.40256161442151017, 0.0718895707254968, 0.1889904401830114, 0.9460552078924289, 0.3269340979532662, 0.1923456372218831, 0.033555427726638214, -0.05206191535491466, -0.35036430370705224, -0.29132030579366663, -0.3504114954169263], [-0.5569981500425405, -0.6156882548861704, -0.2932288121452959, 0.03416497427769878, 0.3269340979532662, 1.0375787692680334, 0.6798800250583652, 0.33187596893199883, -0.06922316650750208, -0.3175105794551115, -0.3943991500020438, -0.16338572245069743], [-0.6967779088077274, -0.9268201095778419, -0.4245682317228083, -0.0942314381152293, 0.19234563722188314, 0.6798800250583652, 1.4685398776619123, 0.6664831906007681, 0.08458013175799015, -0.38226892612868235, -0.40618841437145137, -0.16097383357717784], [-0.5696435529398579, -0.6720626480123362, -0.3708561505423299, -0.12802128275040003, 0.033555427726638214, 0.33187596893199883, 0.6664831906007681, 1.0451683694969869, 0.2376942558501553, -0.15201503249479095, -0.3087145987934348, -0.11346394707339673], [-0.19454433904115973, -0.3118489267375453, -0.15750206501415076, -0.21182528419678015, -0.05206191535491466, -0.06922316650750208, 0.08458013175799015, 0.2376942558501553, 0.7578834131396089, 0.12922850516202383, -0.02082267017260448, -0.1915579388851207], [0.06626531329890657, 0.14213431755812275, -0.1670325800445134, -0.19050726005865948, -0.35036430370705224, -0.3175105794551115, -0.38226892612868235, -0.15201503249479095, 0.12922850516202383, 0.8468116481148384, 0.29736126484913894, 0.07789763290577997], [0.22009004186153477, 0.16597536119143624, -0.06727690096915652, -0.22080114972264062, -0.29132030579366663, -0.3943991500020438, -0.40618841437145137, -0.3087145987934348, -0.02082267017260448, 0.29736126484913894, 0.8262044628924478, 0.19989205903044086], [0.17203333835676554, 0.034545005279473365, -0.24346055572381672, -0.13811170815150176, -0.3504114954169263, -0.16338572245069743, -0.16097383357717782, -0.11346394707339673, -0.1915579388851207, 0.07789763290577997, 0.19989205903044086, 0.8769971657061781]], \"odds\": [0.4277859696266043, 0.19797873101789543, 0.1540530105115313, 0.13248375416571673, 0.05436017598807871, 0.02500501958206953, 0.008333339108103969], \"weekday_effect\": -0.0}, \"launches\": [-4.8, -2.7, 1.0, 0.7], \"pooled\": null}, \"weights\": {\"sparse\": {\"pooled\": 0.00013333333333333334, \"imapa\": 1.5, \"tsb\": 0.5, \"ses\": 1.0, \"seasonal_average\": 1.0, \"moving_average\": 1.0}, \"short\": {\"pooled\": 0.00013333333333333334, \"ses\": 1.5, \"naive\": 1.0, \"damped_trend\": 1.5, \"seasonal_average\": 1.0, \"bass\": 0.5}, \"new\": {\"pooled\": 0.00013333333333333334, \"ses\": 1.5, \"naive\": 0.5, \"damped_trend\": 1.0, \"imapa\": 1.0, \"seasonal_average\": 0.5, \"bass\": 0.5, \"bass_k\": 0.2}, \"established\": {\"pooled\": 0.0001, \"ses\": 1.0, \"imapa\": 1.0, \"seasonal_average\": 1.0, \"damped_trend\": 0.7, \"theta\": 1.0, \"gompertz\": 0.5, \"holt_winters_add\": 0.3, \"holt_winters_mul\": 0.3, \"moving_average\": 0.3, \"seasonal_naive\": 0.3}, \"declining\": {\"pooled\": 0.0001, \"ses\": 1.0, \"imapa\": 1.0, \"naive\": 0.3, \"seasonal_average\": 0.5, \"damped_trend\": 0.7, \"theta\": 1.0, \"gompertz\": 1.0, \"holt_winters_add\": 0.2, \"holt_winters_mul\": 0.2, \"moving_average\": 0.3, \"seasonal_naive\": 0.1}}}, \"earlier\": {\"lessons\": {\"seasons\": {\"shared\": [-0.09058893798586239, -0.11443766156783686, -0.051919041361580556, -0.048307573797002165, 0.025670355792387488, 0.06937156659043127, 0.0833146107123579, 0.07835107699662393, 0.06695033757125726, -0.029875787683572255, 0.0029974939890725677, 0.008473560743723752], \"families\": {\"Exhausts\": [-0.09058893798586239, -0.11443766156783686, -0.051919041361580556, -0.048307573797002165, 0.025670355792387488, 0.06937156659043127, 0.0833146107123579, 0.07835107699662393, 0.06695033757125726, -0.029875787683572255, 0.0029974939890725677, 0.008473560743723752]}, \"shape\": [[1.079474064402706, 0.7381462618402719, 0.20024830198117965, -0.0637938981814137, -0.26043761593316994, -0.5219932537616745, -0.7183260339712424, -0.5884475737100764, -0.2615815978920291, 0.01647459337949999, 0.19158172598903678, 0.18865502585691166], [0.7381462618402719, 1.4958449136461764, 0.43126199259253867, 0.08732443370561836, -0.3234790524186267, -0.5827714796982126, -0.9878320553302369, -0.7151639663172087, -0.4037286934949041, 0.07245025038472602, 0.14218752821443792, 0.04575986687541968], [0.20024830198117968, 0.43126199259253867, 0.9469885555904249, 0.27930427340320263, 0.131963556880885, -0.3583525928913774, -0.44048465603239007, -0.43504491014215185, -0.22986536833713972, -0.18587147407095883, -0.1275498740219629, -0.21259780495225025], [-0.0637938981814137, 0.08732443370561836, 0.27930427340320263, 0.7313617253629098, 0.2403828982969684, -0.06536444303519617, -0.21428282341443622, -0.20742078940828046, -0.2235779136456163, -0.17362176133524565, -0.21552007957333696, -0.17479162217517347], [-0.26043761593316994, -0.3234790524186267, 0.131963556880885, 0.2403828982969684, 0.9358551413741628, 0.20570404653539198, 0.15030281598211748, -0.04676526241097525, -0.058741237062391684, -0.3176464221983018, -0.314076131851033, -0.34306273719502717], [-0.5219932537616745, -0.5827714796982125, -0.3583525928913774, -0.06536444303519617, 0.205704046535392, 1.0187536396021888, 0.6599070193853742, 0.34571962962234015, 0.016906736736847606, -0.24664044625185494, -0.30940518770102704, -0.16246366854279898], [-0.7183260339712423, -0.9878320553302369, -0.44048465603238995, -0.21428282341443622, 0.15030281598211748, 0.6599070193853742, 1.4783223558123006, 0.7325389277051823, 0.2067131956804906, -0.3057938087984173, -0.3607799321177782, -0.20028500490096326], [-0.5884475737100764, -0.7151639663172087, -0.43504491014215185, -0.20742078940828046, -0.04676526241097525, 0.34571962962234015, 0.7325389277051823, 1.08492052068028, 0.2977199503256829, -0.0972937428291888, -0.27016715532126784, -0.10059562819433512], [-0.2615815978920291, -0.4037286934949041, -0.22986536833713972, -0.2235779136456163, -0.058741237062391684, 0.016906736736847606, 0.2067131956804906, 0.2977199503256829, 0.8032902589519119, 0.09109762701429687, -0.044391973486193045, -0.19384098479095557], [0.01647459337949999, 0.072450250384726, -0.18587147407095886, -0.17362176133524565, -0.31764642219830175, -0.24664044625185494, -0.3057938087984173, -0.0972937428291888, 0.09109762701429686, 0.7872687586547, 0.26591685773849516, 0.09365956831224975], [0.19158172598903678, 0.14218752821443792, -0.1275498740219629, -0.21552007957333696, -0.314076131851033, -0.30940518770102704, -0.36077993211777815, -0.2701671553212678, -0.044391973486193045, 0.26591685773849516, 0.8102806491729716, 0.23192357295765784], [0.18865502585691166, 0.04575986687541967, -0.21259780495225028, -0.17479162217517347, -0.34306273719502717, -0.16246366854279898, -0.20028500490096326, -0.10059562819433512, -0.19384098479095557, 0.09365956831224975, 0.23192357295765784, 0.8276394167492654]], \"odds\": [0.422113094984771, 0.19019858558739328, 0.1568507921031546, 0.12544654069298714, 0.07200743434154463, 0.02505019603186332, 0.008333356258285999], \"weekday_effect\": -0.0385840346237805}, \"launches\": [-4.8, -2.7, 1.0, 0.7], \"pooled\": null}, \"weights\": {\"sparse\": {\"pooled\": 0.00013333333333333334, \"imapa\": 1.5, \"tsb\": 0.5, \"ses\": 1.0, \"seasonal_average\": 1.0, \"moving_average\": 1.0}, \"short\": {\"pooled\": 0.00013333333333333334, \"ses\": 1.5, \"naive\": 1.0, \"damped_trend\": 1.5, \"seasonal_average\": 1.0, \"bass\": 0.5}, \"new\": {\"pooled\": 0.00013333333333333334, \"ses\": 1.5, \"naive\": 0.5, \"damped_trend\": 1.0, \"imapa\": 1.0, \"seasonal_average\": 0.5, \"bass\": 0.5, \"bass_k\": 0.2}, \"established\": {\"pooled\": 0.0001, \"ses\": 1.0, \"imapa\": 1.0, \"seasonal_average\": 1.0, \"damped_trend\": 0.7, \"theta\": 1.0, \"gompertz\": 0.5, \"holt_winters_add\": 0.3, \"holt_winters_mul\": 0.3, \"moving_average\": 0.3, \"seasonal_naive\": 0.3}, \"declining\": {\"pooled\": 0.0001, \"ses\": 1.0, \"imapa\": 1.0, \"naive\": 0.3, \"seasonal_average\": 0.5, \"damped_trend\": 0.7, \"theta\": 1.0, \"gompertz\": 1.0, \"holt_winters_add\": 0.2, \"holt_winters_mul\": 0.2, \"moving_average\": 0.3, \"seasonal_naive\": 0.1}}}, \"calibration\": {\"network\": null, \"scores\": {}}}}", "typical_price": 13.0, "abc_cutoffs": [1030980.0, 51200.0], "alert_floor": 961.0, "launches": {}}'),
	(3, '71f5d59b41175874cf1114565ef6ecba16feb86a8cc7061c8703e5c859ae10bd', '{"engine": "{\"first_month\": 24264, \"knowledge\": {\"now\": {\"lessons\": {\"seasons\": {\"shared\": [-0.09935256116478487, -0.12497405725622962, -0.031994713440212284, -0.02400342115305761, 0.07352824600054232, 0.0763635855934638, 0.10870655526123095, 0.057012297085222, 0.03302382329307028, -0.04371859982209998, -0.025510574318155625, 0.000919419921010605], \"families\": {\"Exhausts\": [-0.09935256116478487, -0.12497405725622962, -0.031994713440212284, -0.02400342115305761, 0.07352824600054232, 0.0763635855934638, 0.10870655526123095, 0.057012297085222, 0.03302382329307028, -0.04371859982209998, -0.025510574318155625, 0.000919419921010605]}, \"shape\": [[1.099826240054667, 0.7331895500062127, 0.18317592925044404, -0.13134596279353086, -0.3197682995008198, -0.5740296600446629, -0.7207174187323954, -0.5790976063532406, -0.21213069837380008, 0.07090011749674377, 0.2155453364886955, 0.23445247250168685], [0.7331895500062127, 1.4841385311432758, 0.3892924899930007, 0.00659272659911372, -0.41459942296324664, -0.6358053805929961, -0.9542082396211444, -0.6918186346071284, -0.32901936279054805, 0.14142245620235835, 0.16355309131646278, 0.10726219531463971], [0.18317592925044404, 0.3892924899930007, 0.9163272859996079, 0.16927496403489037, 0.0920567993831052, -0.3087255538177589, -0.44719197224643065, -0.37264471681498385, -0.16506166960347818, -0.17080169144469076, -0.07663362672310052, -0.20906823801060476], [-0.13134596279353086, 0.00659272659911372, 0.16927496403489037, 0.7144889434407917, 0.17602070088444188, 0.03033993361039643, -0.09782322478288201, -0.12822485664452804, -0.2170505392077258, -0.1796719270806453, -0.21598308450866802, -0.12661767355165363], [-0.3197682995008198, -0.41459942296324664, 0.0920567993831052, 0.17602070088444188, 0.9740525211523969, 0.32033708080402523, 0.18218232798244022, 0.047604674382613045, -0.050352721697943824, -0.3493142400056627, -0.2997595111779091, -0.3584599092434399], [-0.5740296600446629, -0.6358053805929961, -0.30872555381775896, 0.03033993361039643, 0.32033708080402523, 1.055903724330435, 0.7121042180964657, 0.35759886184084516, -0.06370866251623637, -0.3069448589472235, -0.39242401915202785, -0.1946456836112611], [-0.7207174187323954, -0.9542082396211444, -0.44719197224643076, -0.09782322478288201, 0.18218232798244022, 0.7121042180964657, 1.5133952832288402, 0.7014279591984455, 0.09375559626209728, -0.36656368181245114, -0.4018711690969486, -0.21448967847603573], [-0.5790976063532406, -0.6918186346071284, -0.37264471681498385, -0.12822485664452804, 0.047604674382613045, 0.35759886184084516, 0.7014279591984455, 1.0572601790234206, 0.2583731575012164, -0.16354427180196665, -0.3080926211224641, -0.1788421246022282], [-0.21213069837380008, -0.32901936279054805, -0.16506166960347818, -0.2170505392077258, -0.050352721697943824, -0.06370866251623637, 0.09375559626209728, 0.2583731575012164, 0.7424542542790852, 0.1389022356627812, -0.029196926400179034, -0.16696466311526828], [0.07090011749674377, 0.14142245620235835, -0.17080169144469076, -0.1796719270806453, -0.3493142400056627, -0.3069448589472235, -0.36656368181245114, -0.16354427180196662, 0.1389022356627812, 0.8193980866592302, 0.29484568265183453, 0.07137209241969227], [0.2155453364886955, 0.16355309131646278, -0.07663362672310052, -0.21598308450866802, -0.299759511177909, -0.39242401915202785, -0.4018711690969486, -0.3080926211224641, -0.029196926400179027, 0.29484568265183453, 0.8183852940190396, 0.23163155370526495], [0.23445247250168685, 0.10726219531463971, -0.20906823801060476, -0.12661767355165365, -0.35845990924343984, -0.1946456836112611, -0.21448967847603573, -0.1788421246022282, -0.16696466311526828, 0.07137209241969227, 0.23163155370526498, 0.8043696566692079]], \"odds\": [0.4280388927763787, 0.1983000789512425, 0.15013451617024062, 0.13553586662236045, 0.054651639372139654, 0.02500566708118839, 0.008333339026449716], \"weekday_effect\": -0.0}, \"launches\": [-4.8, -2.7, 1.0, 0.7], \"pooled\": null}, \"weights\": {\"sparse\": {\"pooled\": 0.00013333333333333334, \"imapa\": 1.5, \"tsb\": 0.5, \"ses\": 1.0, \"seasonal_average\": 1.0, \"moving_average\": 1.0}, \"short\": {\"pooled\": 0.00013333333333333334, \"ses\": 1.5, \"naive\": 1.0, \"damped_trend\": 1.5, \"seasonal_average\": 1.0, \"bass\": 0.5}, \"new\": {\"pooled\": 0.00013333333333333334, \"ses\": 1.5, \"naive\": 0.5, \"damped_trend\": 1.0, \"imapa\": 1.0, \"seasonal_average\": 0.5, \"bass\": 0.5, \"bass_k\": 0.2}, \"established\": {\"pooled\": 0.0001, \"ses\": 1.0, \"imapa\": 1.0, \"seasonal_average\": 1.0, \"damped_trend\": 0.7, \"theta\": 1.0, \"gompertz\": 0.5, \"holt_winters_add\": 0.3, \"holt_winters_mul\": 0.3, \"moving_average\": 0.3, \"seasonal_naive\": 0.3}, \"declining\": {\"pooled\": 0.0001, \"ses\": 1.0, \"imapa\": 1.0, \"naive\": 0.3, \"seasonal_average\": 0.5, \"damped_trend\": 0.7, \"theta\": 1.0, \"gompertz\": 1.0, \"holt_winters_add\": 0.2, \"holt_winters_mul\": 0.2, \"moving_average\": 0.3, \"seasonal_naive\": 0.1}}}, \"earlier\": {\"lessons\": {\"seasons\": {\"shared\": [-0.06844973000513101, -0.08740109411017051, -0.04521141791512869, -0.013498565895502752, 0.0622474904897021, 0.05278104301244151, 0.05834182498928951, 0.05622411005273532, 0.045433788061144724, -0.03864094711335893, -0.01702930987096113, -0.004797191695060142], \"families\": {\"Exhausts\": [-0.06844973000513101, -0.08740109411017051, -0.04521141791512869, -0.013498565895502752, 0.0622474904897021, 0.05278104301244151, 0.05834182498928951, 0.05622411005273532, 0.045433788061144724, -0.03864094711335893, -0.01702930987096113, -0.004797191695060142]}, \"shape\": [[1.1190293636060256, 0.8125578356909131, 0.2506655188596121, -0.08611946636018467, -0.4251886921399272, -0.5680956072768579, -0.8260860705965508, -0.6234169405176907, -0.28659400413691766, 0.0919174752099194, 0.2689750691572158, 0.27235551850444434], [0.8125578356909131, 1.6008073137987306, 0.5476686591178561, 0.010753108955381403, -0.5443788239088176, -0.7038526148958554, -1.1172348845091082, -0.7427022817316019, -0.5189081546176544, 0.2050913273180939, 0.22769901545933074, 0.22249949932273302], [0.2506655188596121, 0.5476686591178561, 0.7957735399378418, 0.16010130899422143, -0.17682375943311582, -0.3324112607665672, -0.471686991694442, -0.40179937671106036, -0.32055551589600517, -0.05304259513475641, 0.0010351064537301952, 0.0010753662726862635], [-0.08611946636018467, 0.010753108955381403, 0.16010130899422143, 0.6513739397029124, 0.16162004524470874, 0.02485739471303963, -0.12766550304176827, -0.14186353004828706, -0.16457083218985102, -0.17124232473672196, -0.17796208329445615, -0.13928205793899376], [-0.4251886921399272, -0.5443788239088176, -0.1768237594331158, 0.16162004524470874, 1.0283606950436888, 0.37035919162883957, 0.44310574925680246, 0.13386362327376458, 0.11143200240322355, -0.35840766880670066, -0.3381604554180544, -0.40578190714441215], [-0.5680956072768579, -0.7038526148958555, -0.33241126076656713, 0.024857394713039632, 0.37035919162883957, 1.0093090856292228, 0.7180765541895378, 0.3662124882916953, 0.06983438460311749, -0.31924455621836517, -0.38189678433623553, -0.25314827556157066], [-0.8260860705965508, -1.1172348845091082, -0.471686991694442, -0.12766550304176827, 0.44310574925680246, 0.7180765541895378, 1.5723189977890222, 0.7694350006934327, 0.27844884852387236, -0.40729009793143395, -0.474003754325503, -0.3574178483538613], [-0.6234169405176907, -0.742702281731602, -0.40179937671106036, -0.14186353004828706, 0.13386362327376458, 0.3662124882916953, 0.7694350006934327, 1.0317360525200465, 0.305030028366177, -0.1640295156442072, -0.33360335727944496, -0.19886219121282356], [-0.28659400413691766, -0.5189081546176544, -0.32055551589600517, -0.16457083218985102, 0.11143200240322355, 0.06983438460311751, 0.27844884852387236, 0.305030028366177, 0.8620072059744269, 0.02542492241577738, -0.0772620735442499, -0.28428681190191635], [0.09191747520991939, 0.2050913273180939, -0.05304259513475643, -0.17124232473672196, -0.35840766880670066, -0.31924455621836517, -0.40729009793143395, -0.16402951564420717, 0.02542492241577738, 0.7606873283248005, 0.2759124286235545, 0.11422327658004064], [0.2689750691572158, 0.2276990154593308, 0.0010351064537301692, -0.17796208329445615, -0.3381604554180544, -0.38189678433623553, -0.474003754325503, -0.3336033572794449, -0.07726207354424987, 0.2759124286235545, 0.7746189673718594, 0.2346479211322541], [0.27235551850444434, 0.22249949932273302, 0.0010753662726862635, -0.13928205793899376, -0.40578190714441215, -0.25314827556157066, -0.35741784835386126, -0.19886219121282356, -0.28428681190191635, 0.11422327658004064, 0.2346479211322541, 0.79397751030142]], \"odds\": [0.4081941169784126, 0.18395132363987596, 0.14866297478999183, 0.14937817730365524, 0.076421619949048, 0.025058439167333656, 0.008333348171682709], \"weekday_effect\": -0.0}, \"launches\": [-4.8, -2.7, 1.0, 0.7], \"pooled\": null}, \"weights\": {\"sparse\": {\"pooled\": 0.00013333333333333334, \"imapa\": 1.5, \"tsb\": 0.5, \"ses\": 1.0, \"seasonal_average\": 1.0, \"moving_average\": 1.0}, \"short\": {\"pooled\": 0.00013333333333333334, \"ses\": 1.5, \"naive\": 1.0, \"damped_trend\": 1.5, \"seasonal_average\": 1.0, \"bass\": 0.5}, \"new\": {\"pooled\": 0.00013333333333333334, \"ses\": 1.5, \"naive\": 0.5, \"damped_trend\": 1.0, \"imapa\": 1.0, \"seasonal_average\": 0.5, \"bass\": 0.5, \"bass_k\": 0.2}, \"established\": {\"pooled\": 0.0001, \"ses\": 1.0, \"imapa\": 1.0, \"seasonal_average\": 1.0, \"damped_trend\": 0.7, \"theta\": 1.0, \"gompertz\": 0.5, \"holt_winters_add\": 0.3, \"holt_winters_mul\": 0.3, \"moving_average\": 0.3, \"seasonal_naive\": 0.3}, \"declining\": {\"pooled\": 0.0001, \"ses\": 1.0, \"imapa\": 1.0, \"naive\": 0.3, \"seasonal_average\": 0.5, \"damped_trend\": 0.7, \"theta\": 1.0, \"gompertz\": 1.0, \"holt_winters_add\": 0.2, \"holt_winters_mul\": 0.2, \"moving_average\": 0.3, \"seasonal_naive\": 0.1}}}, \"calibration\": {\"network\": null, \"scores\": {}}}}", "typical_price": 13.0, "abc_cutoffs": [898860.0, 52100.0], "alert_floor": 959.0, "launches": {}}');
INSERT INTO public.forecaster_member VALUES
	(1, '007', 1, 1, 1583929279),
	(1, 'FADING', 1, 1, 141269144),
	(1, 'NEW', 1, 1, 905028130),
	(1, 'OLD', 1, 1, 531556978),
	(1, 'PROMOTED', 1, 1, 607571577),
	(1, 'Öl 5%', 1, 1, 215520339),
	(1, 'PLANNED', 1, 1, 818077976),
	(2, '007', 2, 2, 1583929279),
	(2, 'FADING', 2, 2, 141269144),
	(2, 'NEW', 2, 2, 905028130),
	(2, 'OLD', 2, 2, 531556978),
	(2, 'PROMOTED', 2, 2, 607571577),
	(2, 'Öl 5%', 2, 2, 215520339),
	(2, 'PLANNED', 2, 2, 818077976),
	(3, '007', 3, 3, 1583929279),
	(3, 'FADING', 3, 3, 141269144),
	(3, 'OLD', 3, 3, 531556978),
	(3, 'PROMOTED', 3, 3, 607571577),
	(3, 'Öl 5%', 3, 3, 215520339),
	(3, 'PLANNED', 3, 3, 818077976),
	(3, 'NEW', 4, 4, 905028130);
INSERT INTO public.forecaster_run VALUES
	(4, 'succeeded', 'sku', '2025-01-06', '2025-01-01', '2026-12-20 07:19:34.600451', '2026-12-20 07:19:34.893254', 1, 0, 0, '{"forecast":{"horizon":12,"policy":"auto","model":null,"history_months":180},"lifecycle":{"introduction_months":12,"growth_rate":0.15,"decline_rate":0.15,"fall_from_peak":0.35,"evidence":2.5,"dormant_months":24,"dormant_months_regular":12,"interval_cutoff":1.32,"variation_cutoff":0.49,"short_months":12,"sparse_share":0.5,"end_of_life_share":0.02},"models":{"fit_seconds":20.0,"pins":[]},"planning":{"lead_time_days":30.0,"service_level":0.95,"a_share":0.8,"b_share":0.15,"x_variation":0.5,"y_variation":1.0,"max_alerts":50},"feed":{"check":true,"max_silent_days":10,"min_share":0.65}}', NULL, NULL),
	(1, 'succeeded', 'full', '2024-11-04', '2024-11-01', '2026-12-20 07:19:31.696577', '2026-12-20 07:19:32.544539', 7, 0, 0, '{"forecast":{"horizon":12,"policy":"auto","model":null,"history_months":180},"lifecycle":{"introduction_months":12,"growth_rate":0.15,"decline_rate":0.15,"fall_from_peak":0.35,"evidence":2.5,"dormant_months":24,"dormant_months_regular":12,"interval_cutoff":1.32,"variation_cutoff":0.49,"short_months":12,"sparse_share":0.5,"end_of_life_share":0.02},"models":{"fit_seconds":20.0,"pins":[]},"planning":{"lead_time_days":30.0,"service_level":0.95,"a_share":0.8,"b_share":0.15,"x_variation":0.5,"y_variation":1.0,"max_alerts":50},"feed":{"check":true,"max_silent_days":10,"min_share":0.65}}', NULL, NULL),
	(2, 'succeeded', 'full', '2024-12-04', '2024-12-01', '2026-12-20 07:19:32.810295', '2026-12-20 07:19:33.487929', 7, 0, 0, '{"forecast":{"horizon":12,"policy":"auto","model":null,"history_months":180},"lifecycle":{"introduction_months":12,"growth_rate":0.15,"decline_rate":0.15,"fall_from_peak":0.35,"evidence":2.5,"dormant_months":24,"dormant_months_regular":12,"interval_cutoff":1.32,"variation_cutoff":0.49,"short_months":12,"sparse_share":0.5,"end_of_life_share":0.02},"models":{"fit_seconds":20.0,"pins":[]},"planning":{"lead_time_days":30.0,"service_level":0.95,"a_share":0.8,"b_share":0.15,"x_variation":0.5,"y_variation":1.0,"max_alerts":50},"feed":{"check":true,"max_silent_days":10,"min_share":0.65}}', NULL, NULL),
	(3, 'succeeded', 'full', '2025-01-06', '2025-01-01', '2026-12-20 07:19:33.885063', '2026-12-20 07:19:34.507942', 7, 0, 0, '{"forecast":{"horizon":12,"policy":"auto","model":null,"history_months":180},"lifecycle":{"introduction_months":12,"growth_rate":0.15,"decline_rate":0.15,"fall_from_peak":0.35,"evidence":2.5,"dormant_months":24,"dormant_months_regular":12,"interval_cutoff":1.32,"variation_cutoff":0.49,"short_months":12,"sparse_share":0.5,"end_of_life_share":0.02},"models":{"fit_seconds":20.0,"pins":[]},"planning":{"lead_time_days":30.0,"service_level":0.95,"a_share":0.8,"b_share":0.15,"x_variation":0.5,"y_variation":1.0,"max_alerts":50},"feed":{"check":true,"max_silent_days":10,"min_share":0.65}}', NULL, NULL);
INSERT INTO public.forecaster_schema_version VALUES
	('0001');
INSERT INTO public.forecaster_sku VALUES
	(2, '007', 'Filter, 2" ''long''; 50%', 'Filters', 'maturity', 'smooth', 'combination', 'Sales are 1% down on a year before, too little or too irregular to call a trend. Forecast with a blend of 10 models, led by sales smoothed over buckets of months (IMAPA) (18%).', NULL, 0, 35, '2022-01-01', '2024-11-01', NULL, NULL, 299, 269.915926, 45, 0.98, NULL, 4.5, 'C', 'X', 1096, 1998, NULL, NULL, NULL, '[0.7685, 0.6979, 0.8898, 0.9753, 1.1018, 1.1887, 1.2893, 1.1746, 1.0543, 0.9201, 0.9213, 1.0183]', '[null, null, null, null, null, null, 117.996, 123.538, 118.884, 109.054, 89.327, 92.134]'),
	(2, 'FADING', 'Muffler', 'Exhausts', 'decline', 'smooth', 'combination', 'Its end date is 2026-06-30. Sales of the last 12 months are 61% below their best, and 61% down on a year before. Forecast with a blend of 11 models, led by a Gompertz life-cycle curve (40%).', NULL, 0, 35, '2022-01-01', '2024-11-01', '2023-02-01', '2026-06-01', 987, 631.765041, 30, 0.95, 5888.175409, 60, 'A', 'X', 17183, 43800, NULL, NULL, '{"model": "gompertz", "start": 24264, "K": 96514.8326, "a": 0.0125180911, "b": 0.897093382}', '[0.8282, 0.7859, 0.9254, 0.9862, 1.0956, 1.141, 1.1981, 1.1177, 1.0219, 0.9273, 0.9349, 1.0378]', '[null, null, null, null, null, null, 1895.721, 1922.626, 1780.042, 1541.787, 1290.924, 1270.196]'),
	(2, 'NEW', 'Pipe', 'Exhausts', 'maturity', 'smooth', 'combination', 'It replaces, and has the history of, OLD (times 2) from 2024-03-01. Sales are level with a year before. Forecast with a blend of 10 models, led by the level of the last 12 months, with its season (17%).', NULL, 0, 35, '2022-01-01', '2024-11-01', NULL, NULL, 88, 81.931287, 30, 0.95, NULL, 12, 'C', 'X', 731, 0, 'OLD', NULL, NULL, '[0.9566, 0.9639, 0.9892, 0.9803, 1.0164, 1.0089, 1.017, 0.993, 1.0063, 1.013, 1.0167, 1.0388]', '[null, null, null, null, null, null, 80.264, 77.686, 80.348, 81.045, 78.703, 81.468]'),
	(2, 'OLD', NULL, NULL, 'decline', 'intermittent', 'zero', 'It is replaced by NEW from 2024-03-01. The forecast is zero.', NULL, 0, 35, '2022-01-01', '2024-02-01', '2022-09-01', '2024-02-01', 0, 0, 30, 0.95, 0, NULL, 'C', 'Z', 115, 481, NULL, 'NEW', '{"model": "gompertz", "start": 24264, "K": 1310.2702, "a": 0.106389192, "b": 0.908956818}', '[0.9852, 0.9729, 0.9659, 0.9581, 1.0207, 1.0151, 1.0283, 1.0015, 1.0034, 0.9754, 1.0055, 1.068]', NULL),
	(2, 'PROMOTED', 'Wiper', 'Wipers', 'maturity', 'smooth', 'regression', 'Sales are 1% down on a year before, too little or too irregular to call a trend. Forecast with a regression on drivers that allows for ''price'', ''promotion'', which beat combination on the last 6 months. Driver ''rain'' has no value for 2024-02, so it is left out.', NULL, 0, 35, '2022-01-01', '2024-11-01', NULL, NULL, 77, 68.46915, 10, 0.95, NULL, 20, 'B', 'X', 2560, 2584, NULL, NULL, NULL, '[1.0219, 0.9772, 0.9259, 1.0589, 1.1813, 0.9744, 1.0783, 1.0436, 0.9718, 0.9423, 1.0223, 0.8021]', '[null, null, null, null, null, null, 230.609, 160.752, 211.697, 205.522, 164.419, 203.4]'),
	(2, 'Öl 5%', NULL, NULL, 'maturity', 'intermittent', 'combination', 'Sales are level with a year before. It sells in only 17% of months. Forecast with a blend of 5 models, led by sales smoothed over buckets of months (IMAPA) (31%).', NULL, 0, 35, '2022-01-01', '2024-07-01', NULL, NULL, 3, 0.454112, 30, 0.95, NULL, NULL, 'C', 'Z', 6, 6, NULL, NULL, NULL, '[0.9406, 0.9192, 0.9456, 0.9853, 1.0369, 1.0916, 1.1418, 1.019, 1.0323, 0.9248, 0.9777, 0.9851]', '[null, null, null, null, null, null, 0.51, 0.508, 0.509, 0.509, 0.508, 0.509]'),
	(2, 'PLANNED', 'Next pipe', 'Exhausts', 'introduction', 'intermittent', 'like_item', 'New: not sold yet; its launch date is 2025-04-01. It is forecast to sell as FADING did in its latest year of sales.', NULL, 0, 0, NULL, NULL, NULL, NULL, 0, 0, 30, 0.95, NULL, 13, 'C', 'Z', 0, 0, NULL, NULL, NULL, '[0.909, 0.8894, 0.9712, 0.9818, 1.0629, 1.0643, 1.0932, 1.0466, 1.0214, 0.9629, 0.9756, 1.0217]', NULL),
	(3, '007', 'Filter, 2" ''long''; 50%', 'Filters', 'maturity', 'smooth', 'combination', 'Sales are 2% down on a year before, too little or too irregular to call a trend. Forecast with a blend of 10 models, led by sales smoothed over buckets of months (IMAPA) (18%).', NULL, 0, 36, '2022-01-01', '2024-12-01', NULL, NULL, 121, 108.946904, 45, 0.98, NULL, 4.5, 'C', 'X', 1095, 2000, NULL, NULL, NULL, '[0.7689, 0.6973, 0.8885, 0.9746, 1.1003, 1.1913, 1.2916, 1.1754, 1.0555, 0.9207, 0.9246, 1.0113]', '[81.097, 73.251, 90.052, 99.604, 113.013, 120.051, 126.497, 121.07, 110.926, 91.575, 93.698, 102.285]'),
	(3, 'FADING', 'Muffler', 'Exhausts', 'decline', 'smooth', 'combination', 'Its end date is 2026-06-30. Sales of the last 12 months are 66% below their best, and 65% down on a year before. Forecast with a blend of 11 models, led by a Gompertz life-cycle curve (40%).', NULL, 0, 36, '2022-01-01', '2024-12-01', '2023-02-01', '2026-06-01', 729, 441.377951, 30, 0.95, 5356.151208, 60, 'A', 'X', 14981, 42883, NULL, NULL, '{"model": "gompertz", "start": 24264, "K": 96073.4345, "a": 0.0122050052, "b": 0.896486063}', '[0.8095, 0.7641, 0.9205, 0.98, 1.1098, 1.1652, 1.2303, 1.1405, 1.0428, 0.9242, 0.9318, 0.9812]', '[2266.226, 2100.632, 2472.408, 2734.321, 3100.933, 3220.259, 3365.913, 3211.174, 2924.104, 2506.036, 2514.273, 2624.16]'),
	(3, 'NEW', 'Pipe', 'Exhausts', 'maturity', 'smooth', 'combination', 'It replaces, and has the history of, OLD (times 2) from 2024-03-01. Sales are 1% down on a year before, too little or too irregular to call a trend. Forecast with a blend of 10 models, led by the level of the last 12 months, with its season (18%).', NULL, 0, 36, '2022-01-01', '2024-12-01', NULL, NULL, 82, 75.808885, 30, 0.95, NULL, 12, 'C', 'X', 813, 0, 'OLD', NULL, NULL, '[0.9578, 0.9656, 0.9891, 0.9791, 1.0156, 1.0096, 1.0168, 0.9918, 1.0092, 1.0145, 1.0205, 1.0304]', '[79.726, 80.503, 79.836, 79.985, 81.668, 81.084, 78.864, 81.452, 81.815, 80.136, 81.999, 83.045]'),
	(3, 'OLD', NULL, NULL, 'decline', 'intermittent', 'zero', 'It is replaced by NEW from 2024-03-01. The forecast is zero.', NULL, 0, 36, '2022-01-01', '2024-02-01', '2022-09-01', '2024-02-01', 0, 0, 30, 0.95, 0, NULL, 'C', 'Z', 73, 482, NULL, 'NEW', '{"model": "gompertz", "start": 24264, "K": 1296.66605, "a": 0.103857135, "b": 0.907767152}', '[0.9696, 0.9573, 0.9619, 0.9547, 1.0269, 1.0294, 1.0467, 1.0153, 1.017, 0.9785, 1.0063, 1.0365]', NULL),
	(3, 'PROMOTED', 'Wiper', 'Wipers', 'maturity', 'smooth', 'intervention', 'Sales are 1% up on a year before, too little or too irregular to call a trend. Forecast with an intervention model that allows for ''promotion'', ''price'', which beat combination on the last 12 months. Driver ''rain'' has no value for 2024-02, so it is left out.', NULL, 0, 36, '2022-01-01', '2024-12-01', NULL, NULL, 63, 53.758457, 10, 0.95, NULL, 20, 'B', 'X', 2605, 2589, NULL, NULL, NULL, '[1.0145, 0.9701, 0.9196, 1.0512, 1.1731, 1.0533, 1.0705, 1.036, 0.9651, 0.9355, 1.0148, 0.7963]', '[235.956, 194.016, 372.388, 195.005, 239.913, 232.989, 161.374, 213.601, 207.271, 165.132, 205.094, 209.645]'),
	(3, 'Öl 5%', NULL, NULL, 'maturity', 'intermittent', 'combination', 'Sales are 50% up on a year before, too little or too irregular to call a trend. It sells in only 21% of months. Forecast with a blend of 5 models, led by sales smoothed over buckets of months (IMAPA) (31%).', NULL, 0, 36, '2022-01-01', '2024-12-01', NULL, NULL, 3, 0.71492, 30, 0.95, NULL, NULL, 'C', 'Z', 9, 6, NULL, NULL, NULL, '[0.9451, 0.9144, 0.9272, 0.9757, 1.0145, 1.0823, 1.125, 1.0166, 1.0168, 0.9335, 0.9912, 1.0577]', '[0.525, 0.525, 0.525, 0.525, 0.525, 0.525, 0.525, 0.525, 0.525, 0.525, 0.525, 0.525]'),
	(3, 'PLANNED', 'Next pipe', 'Exhausts', 'introduction', 'intermittent', 'like_item', 'New: not sold yet; its launch date is 2025-04-01. It is forecast to sell as FADING did in its latest year of sales.', NULL, 0, 0, NULL, NULL, NULL, NULL, 0, 0, 30, 0.95, NULL, 13, 'C', 'Z', 0, 0, NULL, NULL, NULL, '[0.9006, 0.875, 0.968, 0.976, 1.0735, 1.0764, 1.1087, 1.057, 1.033, 0.9563, 0.9745, 1.0009]', NULL),
	(4, 'NEW', 'Pipe', 'Exhausts', 'maturity', 'smooth', 'combination', 'It replaces, and has the history of, OLD (times 2) from 2024-03-01. Sales are 1% down on a year before, too little or too irregular to call a trend. Forecast with a blend of 10 models, led by the level of the last 12 months, with its season (18%).', NULL, 0, 36, '2022-01-01', '2024-12-01', NULL, NULL, 82, 75.808885, 30, 0.95, NULL, 12, 'C', 'X', 813, 0, 'OLD', NULL, NULL, '[0.9578, 0.9656, 0.9891, 0.9791, 1.0156, 1.0096, 1.0168, 0.9918, 1.0092, 1.0145, 1.0205, 1.0304]', '[79.726, 80.503, 79.836, 79.985, 81.668, 81.084, 78.864, 81.452, 81.815, 80.136, 81.999, 83.045]');
INSERT INTO public.forecaster_state VALUES
	(1, 3);
INSERT INTO public.forecaster_stockout VALUES
	(2, '007', '2024-05-01'),
	(3, '007', '2024-05-01');
INSERT INTO public.items VALUES
	('007', 'Filter, 2" ''long''; 50%', 'Filters', 4.5, 45, 0.98, NULL, NULL, NULL, 1, 2),
	('FADING', 'Muffler', 'Exhausts', 60, NULL, NULL, NULL, '2026-06-30', NULL, 2, 2),
	('PROMOTED', 'Wiper', 'Wipers', 20, 10, NULL, NULL, NULL, NULL, 3, 2),
	('NEW', 'Pipe', 'Exhausts', 12, NULL, NULL, NULL, NULL, NULL, 4, 2),
	('PLANNED', 'Next pipe', 'Exhausts', 13, NULL, NULL, '2025-04-01', NULL, 'FADING', 5, 2);
INSERT INTO public.movements VALUES
	('007', '2022-01-01', 81, 1, 1),
	('007', '2022-02-01', 72, 2, 1),
	('007', '2022-03-01', 91, 3, 1),
	('007', '2022-04-01', 95, 4, 1),
	('007', '2022-05-01', 114, 5, 1),
	('007', '2022-06-01', 122, 6, 1),
	('007', '2022-07-01', 127, 7, 1),
	('007', '2022-08-01', 123, 8, 1),
	('007', '2022-09-01', 101, 9, 1),
	('007', '2022-10-01', 91, 10, 1),
	('007', '2022-11-01', 90, 11, 1),
	('007', '2022-12-01', 102, 12, 1),
	('007', '2023-01-01', 78, 13, 1),
	('007', '2023-02-01', 70, 14, 1),
	('007', '2023-03-01', 88, 15, 1),
	('007', '2023-04-01', 102, 16, 1),
	('007', '2023-05-01', 110, 17, 1),
	('007', '2023-06-01', 119, 18, 1),
	('007', '2023-07-01', 126, 19, 1),
	('007', '2023-08-01', 119, 20, 1),
	('007', '2023-09-01', 900, 21, 1),
	('007', '2023-10-01', 89, 22, 1),
	('007', '2023-11-01', 95, 23, 1),
	('007', '2023-12-01', 104, 24, 1),
	('007', '2024-01-01', 71, 25, 1),
	('007', '2024-02-01', 65, 26, 1),
	('007', '2024-03-01', 89, 27, 1),
	('007', '2024-04-01', 98, 28, 1),
	('007', '2024-05-01', 5, 29, 1),
	('007', '2024-06-01', 121, 30, 1),
	('007', '2024-07-01', 141, 31, 1),
	('007', '2024-08-01', 115, 32, 1),
	('007', '2024-09-01', 98, 33, 1),
	('007', '2024-10-01', 97, 34, 1),
	('007', '2024-11-01', 92, 35, 1),
	('007', '2024-12-01', 103, 36, 1),
	('FADING', '2022-01-01', 910, 37, 1),
	('FADING', '2022-02-01', 932, 38, 1),
	('FADING', '2022-03-01', 1346, 39, 1),
	('FADING', '2022-04-01', 1592, 40, 1),
	('FADING', '2022-05-01', 2167, 41, 1),
	('FADING', '2022-06-01', 2612, 42, 1),
	('FADING', '2022-07-01', 3036, 43, 1),
	('FADING', '2022-08-01', 3243, 44, 1),
	('FADING', '2022-09-01', 2939, 45, 1),
	('FADING', '2022-10-01', 2865, 46, 1),
	('FADING', '2022-11-01', 3044, 47, 1),
	('FADING', '2022-12-01', 3665, 48, 1),
	('FADING', '2023-01-01', 2919, 49, 1),
	('FADING', '2023-02-01', 2706, 50, 1),
	('FADING', '2023-03-01', 3506, 51, 1),
	('FADING', '2023-04-01', 4096, 52, 1),
	('FADING', '2023-05-01', 4377, 53, 1),
	('FADING', '2023-06-01', 4614, 54, 1),
	('FADING', '2023-07-01', 4735, 55, 1),
	('FADING', '2023-08-01', 4260, 56, 1),
	('FADING', '2023-09-01', 3380, 57, 1),
	('FADING', '2023-10-01', 2800, 58, 1),
	('FADING', '2023-11-01', 2742, 59, 1),
	('FADING', '2023-12-01', 2748, 60, 1),
	('FADING', '2024-01-01', 1702, 61, 1),
	('FADING', '2024-02-01', 1384, 62, 1),
	('FADING', '2024-03-01', 1699, 63, 1),
	('FADING', '2024-04-01', 1652, 64, 1),
	('FADING', '2024-05-01', 1637, 65, 1),
	('FADING', '2024-06-01', 1561, 66, 1),
	('FADING', '2024-07-01', 1582, 67, 1),
	('FADING', '2024-08-01', 1114, 68, 1),
	('FADING', '2024-09-01', 827, 69, 1),
	('FADING', '2024-10-01', 704, 70, 1),
	('FADING', '2024-11-01', 573, 71, 1),
	('FADING', '2024-12-01', 546, 72, 1),
	('PROMOTED', '2022-01-01', 203, 73, 1),
	('PROMOTED', '2022-02-01', 172, 74, 1),
	('PROMOTED', '2022-03-01', 233, 75, 1),
	('PROMOTED', '2022-04-01', 174, 76, 1),
	('PROMOTED', '2022-05-01', 219, 77, 1),
	('PROMOTED', '2022-06-01', 209, 78, 1),
	('PROMOTED', '2022-07-01', 235, 79, 1),
	('PROMOTED', '2022-08-01', 244, 80, 1),
	('PROMOTED', '2022-09-01', 316, 81, 1),
	('PROMOTED', '2022-10-01', 228, 82, 1),
	('PROMOTED', '2022-11-01', 221, 83, 1),
	('PROMOTED', '2022-12-01', 164, 84, 1),
	('PROMOTED', '2023-01-01', 213, 85, 1),
	('PROMOTED', '2023-02-01', 223, 86, 1),
	('PROMOTED', '2023-03-01', 159, 87, 1),
	('PROMOTED', '2023-04-01', 243, 88, 1),
	('PROMOTED', '2023-05-01', 390, 89, 1),
	('PROMOTED', '2023-06-01', 199, 90, 1),
	('PROMOTED', '2023-07-01', 209, 91, 1),
	('PROMOTED', '2023-08-01', 187, 92, 1),
	('PROMOTED', '2023-09-01', 234, 93, 1),
	('PROMOTED', '2023-10-01', 161, 94, 1),
	('PROMOTED', '2023-11-01', 202, 95, 1),
	('PROMOTED', '2023-12-01', 169, 96, 1),
	('PROMOTED', '2024-01-01', 210, 97, 1),
	('PROMOTED', '2024-02-01', 178, 98, 1),
	('PROMOTED', '2024-03-01', 370, 99, 1),
	('PROMOTED', '2024-04-01', 191, 100, 1),
	('PROMOTED', '2024-05-01', 241, 101, 1),
	('PROMOTED', '2024-06-01', 234, 102, 1),
	('PROMOTED', '2024-07-01', 174, 103, 1),
	('PROMOTED', '2024-08-01', 203, 104, 1),
	('PROMOTED', '2024-09-01', 203, 105, 1),
	('PROMOTED', '2024-10-01', 177, 106, 1),
	('PROMOTED', '2024-11-01', 210, 107, 1),
	('PROMOTED', '2024-12-01', 214, 108, 1),
	('Öl 5%', '2022-01-01', 3, 109, 1),
	('Öl 5%', '2022-06-01', 3, 110, 1),
	('Öl 5%', '2022-11-01', 3, 111, 1),
	('Öl 5%', '2023-04-01', 3, 112, 1),
	('Öl 5%', '2023-09-01', 3, 113, 1),
	('Öl 5%', '2024-02-01', 3, 114, 1),
	('Öl 5%', '2024-07-01', 3, 115, 1),
	('Öl 5%', '2024-12-01', 3, 116, 1),
	('OLD', '2022-01-01', 41, 117, 1),
	('OLD', '2022-02-01', 41, 118, 1),
	('OLD', '2022-03-01', 41, 119, 1),
	('OLD', '2022-04-01', 38, 120, 1),
	('OLD', '2022-05-01', 41, 121, 1),
	('OLD', '2022-06-01', 41, 122, 1),
	('OLD', '2022-07-01', 39, 123, 1),
	('OLD', '2022-08-01', 41, 124, 1),
	('OLD', '2022-09-01', 41, 125, 1),
	('OLD', '2022-10-01', 40, 126, 1),
	('OLD', '2022-11-01', 40, 127, 1),
	('OLD', '2022-12-01', 41, 128, 1),
	('OLD', '2023-01-01', 39, 129, 1),
	('OLD', '2023-02-01', 40, 130, 1),
	('OLD', '2023-03-01', 39, 131, 1),
	('OLD', '2023-04-01', 41, 132, 1),
	('OLD', '2023-05-01', 40, 133, 1),
	('OLD', '2023-06-01', 40, 134, 1),
	('OLD', '2023-07-01', 39, 135, 1),
	('OLD', '2023-08-01', 40, 136, 1),
	('OLD', '2023-09-01', 40, 137, 1),
	('OLD', '2023-10-01', 40, 138, 1),
	('OLD', '2023-11-01', 42, 139, 1),
	('OLD', '2023-12-01', 42, 140, 1),
	('OLD', '2024-01-01', 36, 141, 1),
	('OLD', '2024-02-01', 37, 142, 1),
	('NEW', '2024-03-01', 79, 143, 1),
	('NEW', '2024-04-01', 79, 144, 1),
	('NEW', '2024-05-01', 81, 145, 1),
	('NEW', '2024-06-01', 81, 146, 1),
	('NEW', '2024-07-01', 87, 147, 1),
	('NEW', '2024-08-01', 76, 148, 1),
	('NEW', '2024-09-01', 79, 149, 1),
	('NEW', '2024-10-01', 87, 150, 1),
	('NEW', '2024-11-01', 82, 151, 1),
	('NEW', '2024-12-01', 82, 152, 1),
	('007', '2025-01-03', 400, 153, 1);
INSERT INTO public.stockouts VALUES
	('007', '2024-05-10', 1, 4);
INSERT INTO public.supersessions VALUES
	('OLD', 'NEW', '2024-03-01', 2, 1, 3);
SELECT pg_catalog.setval('public.drivers_forecaster_row_seq', 52, true);
SELECT pg_catalog.setval('public.events_forecaster_row_seq', 5, true);
SELECT pg_catalog.setval('public.forecaster_run_run_id_seq', 4, true);
SELECT pg_catalog.setval('public.items_forecaster_row_seq', 5, true);
SELECT pg_catalog.setval('public.movements_forecaster_row_seq', 153, true);
SELECT pg_catalog.setval('public.stockouts_forecaster_row_seq', 1, true);
SELECT pg_catalog.setval('public.supersessions_forecaster_row_seq', 1, true);
ALTER TABLE ONLY public.drivers
    ADD CONSTRAINT drivers_pkey PRIMARY KEY (forecaster_row);
ALTER TABLE ONLY public.events
    ADD CONSTRAINT events_pkey PRIMARY KEY (forecaster_row);
ALTER TABLE ONLY public.forecaster_imports
    ADD CONSTRAINT forecaster_imports_pkey PRIMARY KEY (import_id);
ALTER TABLE ONLY public.forecaster_schema_version
    ADD CONSTRAINT forecaster_schema_version_pkc PRIMARY KEY (version_num);
ALTER TABLE ONLY public.items
    ADD CONSTRAINT items_pkey PRIMARY KEY (forecaster_row);
ALTER TABLE ONLY public.movements
    ADD CONSTRAINT movements_pkey PRIMARY KEY (forecaster_row);
ALTER TABLE ONLY public.forecast_overrides
    ADD CONSTRAINT override_is_one_per_sku_and_month UNIQUE (sku_key, month_start);
ALTER TABLE ONLY public.forecast_overrides
    ADD CONSTRAINT pk_forecast_overrides PRIMARY KEY (sku, month_start);
ALTER TABLE ONLY public.forecaster_accuracy
    ADD CONSTRAINT pk_forecaster_accuracy PRIMARY KEY (run_id, sku, model);
ALTER TABLE ONLY public.forecaster_alert
    ADD CONSTRAINT pk_forecaster_alert PRIMARY KEY (run_id, sku, kind);
ALTER TABLE ONLY public.forecaster_archive
    ADD CONSTRAINT pk_forecaster_archive PRIMARY KEY (origin_month);
ALTER TABLE ONLY public.forecaster_cleaning
    ADD CONSTRAINT pk_forecaster_cleaning PRIMARY KEY (run_id, sku, month_start);
ALTER TABLE ONLY public.forecaster_forecast
    ADD CONSTRAINT pk_forecaster_forecast PRIMARY KEY (run_id, sku, month_start);
ALTER TABLE ONLY public.forecaster_history
    ADD CONSTRAINT pk_forecaster_history PRIMARY KEY (run_id, sku, month_start);
ALTER TABLE ONLY public.forecaster_learned
    ADD CONSTRAINT pk_forecaster_learned PRIMARY KEY (run_id);
ALTER TABLE ONLY public.forecaster_lease
    ADD CONSTRAINT pk_forecaster_lease PRIMARY KEY (id);
ALTER TABLE ONLY public.forecaster_member
    ADD CONSTRAINT pk_forecaster_member PRIMARY KEY (edition, sku);
ALTER TABLE ONLY public.forecaster_run
    ADD CONSTRAINT pk_forecaster_run PRIMARY KEY (run_id);
ALTER TABLE ONLY public.forecaster_sku
    ADD CONSTRAINT pk_forecaster_sku PRIMARY KEY (run_id, sku);
ALTER TABLE ONLY public.forecaster_state
    ADD CONSTRAINT pk_forecaster_state PRIMARY KEY (id);
ALTER TABLE ONLY public.forecaster_stockout
    ADD CONSTRAINT pk_forecaster_stockout PRIMARY KEY (run_id, sku, month_start);
ALTER TABLE ONLY public.stockouts
    ADD CONSTRAINT stockouts_pkey PRIMARY KEY (forecaster_row);
ALTER TABLE ONLY public.supersessions
    ADD CONSTRAINT supersessions_pkey PRIMARY KEY (forecaster_row);
CREATE INDEX ix_forecaster_drivers ON public.drivers USING btree (date);
CREATE INDEX ix_forecaster_items ON public.items USING btree (sku);
CREATE INDEX ix_forecaster_member_code ON public.forecaster_member USING btree (edition, code_hash);
CREATE INDEX ix_forecaster_movements ON public.movements USING btree (sku, date);
CREATE INDEX ix_forecaster_stockouts ON public.stockouts USING btree (sku, date);
CREATE TRIGGER forecast_overrides_stamp BEFORE UPDATE ON public.forecast_overrides FOR EACH ROW WHEN (((new.quantity <> old.quantity) OR (new.month_start <> old.month_start) OR (lower(TRIM(BOTH FROM new.sku)) <> (old.sku_key)::text))) EXECUTE FUNCTION public.forecast_overrides_stamp();
