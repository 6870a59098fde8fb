-- Written by the release 9330c4e, through tests/release/regenerate.py.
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
CREATE TABLE public.closed_days (
    date date NOT NULL,
    "end" date,
    forecaster_row bigint NOT NULL,
    forecaster_import integer
);
CREATE SEQUENCE public.closed_days_forecaster_row_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.closed_days_forecaster_row_seq OWNED BY public.closed_days.forecaster_row;
CREATE TABLE public.corrections (
    sku character varying(100) NOT NULL,
    month_start date NOT NULL,
    quantity double precision,
    note character varying(1000),
    forecaster_row bigint NOT NULL,
    forecaster_import integer
);
CREATE SEQUENCE public.corrections_forecaster_row_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.corrections_forecaster_row_seq OWNED BY public.corrections.forecaster_row;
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
    uplift double precision,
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
    code_hash integer NOT NULL,
    parts_run_id integer
);
CREATE TABLE public.forecaster_part (
    run_id integer NOT NULL,
    sku character varying(100) NOT NULL,
    table_name character varying(40) NOT NULL,
    first_month date NOT NULL,
    last_month date NOT NULL,
    rows_run_id integer NOT NULL,
    row_count integer NOT NULL,
    digest character varying(16)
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
    forecaster_member.run_id
   FROM (((public.forecaster_state
     JOIN public.forecaster_member ON (((forecaster_state.id = 1) AND (forecaster_member.edition = forecaster_state.edition))))
     JOIN public.forecaster_part accuracy_part ON (((accuracy_part.run_id = forecaster_member.parts_run_id) AND ((accuracy_part.sku)::text = (forecaster_member.sku)::text) AND ((accuracy_part.table_name)::text = 'accuracy'::text))))
     JOIN public.forecaster_accuracy ON (((forecaster_accuracy.run_id = accuracy_part.rows_run_id) AND ((forecaster_accuracy.sku)::text = (accuracy_part.sku)::text))));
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
CREATE TABLE public.forecaster_edit (
    sku character varying(100) NOT NULL,
    field character varying(40) NOT NULL,
    month_start date NOT NULL,
    number double precision,
    word character varying(20),
    author character varying(100),
    note character varying(1000)
);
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
CREATE VIEW public.forecast_alerts_current AS
 SELECT ranked.priority,
    ranked.sku,
    ranked.kind,
    ranked.message,
    ranked.units_at_stake,
    ranked.value_at_stake,
    ranked.run_id,
    ranked.alert_count
   FROM ( SELECT forecaster_alert.sku,
            forecaster_alert.kind,
            forecaster_alert.message,
            forecaster_alert.units_at_stake,
            forecaster_alert.value_at_stake,
            forecaster_alert.weight,
            forecaster_alert.max_alerts,
            forecaster_member.run_id,
            row_number() OVER (ORDER BY forecaster_alert.weight DESC, forecaster_alert.sku, forecaster_alert.kind) AS priority,
            count(*) OVER () AS alert_count
           FROM (((public.forecaster_state
             JOIN public.forecaster_member ON (((forecaster_state.id = 1) AND (forecaster_member.edition = forecaster_state.edition))))
             JOIN public.forecaster_alert ON (((forecaster_alert.run_id = forecaster_member.run_id) AND ((forecaster_alert.sku)::text = (forecaster_member.sku)::text))))
             JOIN public.forecaster_run ON ((forecaster_run.run_id = forecaster_member.run_id)))
          WHERE (NOT (EXISTS ( SELECT 1
                   FROM public.forecaster_edit
                  WHERE (((forecaster_edit.sku)::text = (forecaster_alert.sku)::text) AND ((forecaster_edit.field)::text = ('seen:'::text || (forecaster_alert.kind)::text)) AND (((forecaster_alert.kind)::text = ANY ((ARRAY['stopped'::character varying, 'drift'::character varying, 'ending'::character varying, 'turning_point'::character varying, 'fallback'::character varying])::text[])) OR (forecaster_edit.month_start >= forecaster_run.origin_month)) AND (forecaster_alert.units_at_stake <= (((1.5)::double precision * forecaster_edit.number) + (0.000001)::double precision))))))) ranked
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
    forecaster_member.run_id
   FROM (((public.forecaster_state
     JOIN public.forecaster_member ON (((forecaster_state.id = 1) AND (forecaster_member.edition = forecaster_state.edition))))
     JOIN public.forecaster_part cleaning_part ON (((cleaning_part.run_id = forecaster_member.parts_run_id) AND ((cleaning_part.sku)::text = (forecaster_member.sku)::text) AND ((cleaning_part.table_name)::text = 'cleaning'::text))))
     JOIN public.forecaster_cleaning ON (((forecaster_cleaning.run_id = cleaning_part.rows_run_id) AND ((forecaster_cleaning.sku)::text = (cleaning_part.sku)::text))));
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
    override_quantity double precision,
    stock_override double precision,
    sold_to_date double precision,
    opening_quantity double precision,
    opening_lower_80 double precision,
    opening_upper_80 double precision,
    opening_lower_95 double precision,
    opening_upper_95 double precision,
    lift double precision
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
    held_out character varying(400),
    last_buy double precision,
    end_date date,
    factors character varying(1000)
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
    forecaster_forecast.run_id,
    (forecaster_forecast.quantity - COALESCE(forecaster_forecast.lift, (0.0)::double precision)) AS baseline,
    COALESCE(forecaster_forecast.lift, (0.0)::double precision) AS lift,
    forecaster_forecast.sold_to_date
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
   FROM ((((((public.forecaster_state
     JOIN public.forecaster_member ON (((forecaster_state.id = 1) AND (forecaster_member.edition = forecaster_state.edition))))
     JOIN public.forecaster_sku ON (((forecaster_sku.run_id = forecaster_member.run_id) AND ((forecaster_sku.sku)::text = (forecaster_member.sku)::text))))
     JOIN public.forecaster_forecast ON (((forecaster_forecast.run_id = forecaster_member.run_id) AND ((forecaster_forecast.sku)::text = (forecaster_member.sku)::text))))
     LEFT JOIN public.forecast_overrides ON ((((forecast_overrides.sku_key)::text = lower((forecaster_member.sku)::text)) AND ((ltrim(rtrim((forecast_overrides.sku)::text)) = (forecaster_member.sku)::text) OR (NOT (EXISTS ( SELECT 1
           FROM public.forecaster_member other
          WHERE ((other.edition = forecaster_member.edition) AND ((other.sku)::text = ltrim(rtrim((forecast_overrides.sku)::text))) AND (other.code_hash = forecaster_member.code_hash)))))) AND (forecast_overrides.month_start = forecaster_forecast.month_start))))
     LEFT JOIN public.forecaster_part history_part ON (((history_part.run_id = forecaster_member.parts_run_id) AND ((history_part.sku)::text = (forecaster_member.sku)::text) AND ((history_part.table_name)::text = 'history'::text) AND ((((forecaster_forecast.month_start + '-1 years'::interval))::date >= history_part.first_month) AND (((forecaster_forecast.month_start + '-1 years'::interval))::date <= history_part.last_month)))))
     LEFT JOIN public.forecaster_history ON (((forecaster_history.run_id = history_part.rows_run_id) AND ((forecaster_history.sku)::text = (history_part.sku)::text) AND (forecaster_history.month_start = ((forecaster_forecast.month_start + '-1 years'::interval))::date))))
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
   FROM ((((((public.forecaster_state
     JOIN public.forecaster_member ON (((forecaster_state.id = 1) AND (forecaster_member.edition = forecaster_state.edition))))
     JOIN public.forecaster_sku ON (((forecaster_sku.run_id = forecaster_member.run_id) AND ((forecaster_sku.sku)::text = (forecaster_member.sku)::text))))
     JOIN public.forecaster_forecast ON (((forecaster_forecast.run_id = forecaster_member.run_id) AND ((forecaster_forecast.sku)::text = (forecaster_member.sku)::text))))
     LEFT JOIN public.forecast_overrides ON ((((forecast_overrides.sku_key)::text = lower((forecaster_member.sku)::text)) AND ((ltrim(rtrim((forecast_overrides.sku)::text)) = (forecaster_member.sku)::text) OR (NOT (EXISTS ( SELECT 1
           FROM public.forecaster_member other
          WHERE ((other.edition = forecaster_member.edition) AND ((other.sku)::text = ltrim(rtrim((forecast_overrides.sku)::text))) AND (other.code_hash = forecaster_member.code_hash)))))) AND (forecast_overrides.month_start = forecaster_forecast.month_start))))
     LEFT JOIN public.forecaster_part history_part ON (((history_part.run_id = forecaster_member.parts_run_id) AND ((history_part.sku)::text = (forecaster_member.sku)::text) AND ((history_part.table_name)::text = 'history'::text) AND ((((forecaster_forecast.month_start + '-1 years'::interval))::date >= history_part.first_month) AND (((forecaster_forecast.month_start + '-1 years'::interval))::date <= history_part.last_month)))))
     LEFT JOIN public.forecaster_history ON (((forecaster_history.run_id = history_part.rows_run_id) AND ((forecaster_history.sku)::text = (history_part.sku)::text) AND (forecaster_history.month_start = ((forecaster_forecast.month_start + '-1 years'::interval))::date))))
  GROUP BY forecaster_sku.family, forecaster_forecast.month_start;
CREATE VIEW public.forecast_history_current AS
 SELECT forecaster_history.sku,
    forecaster_history.month_start,
    forecaster_history.quantity,
    forecaster_member.run_id
   FROM (((public.forecaster_state
     JOIN public.forecaster_member ON (((forecaster_state.id = 1) AND (forecaster_member.edition = forecaster_state.edition))))
     JOIN public.forecaster_part history_part ON (((history_part.run_id = forecaster_member.parts_run_id) AND ((history_part.sku)::text = (forecaster_member.sku)::text) AND ((history_part.table_name)::text = 'history'::text))))
     JOIN public.forecaster_history ON (((forecaster_history.run_id = history_part.rows_run_id) AND ((forecaster_history.sku)::text = (history_part.sku)::text) AND ((forecaster_history.month_start >= history_part.first_month) AND (forecaster_history.month_start <= history_part.last_month)))));
CREATE TABLE public.forecaster_location (
    run_id integer NOT NULL,
    sku character varying(100) NOT NULL,
    location character varying(100) NOT NULL,
    month_start date NOT NULL,
    quantity double precision NOT NULL,
    lower_80 double precision NOT NULL,
    upper_80 double precision NOT NULL,
    lower_95 double precision NOT NULL,
    upper_95 double precision NOT NULL,
    share double precision NOT NULL
);
CREATE VIEW public.forecast_location_current AS
 SELECT forecaster_location.sku,
    NULLIF((forecaster_location.location)::text, ''::text) AS location,
    forecaster_location.month_start,
    COALESCE((forecast_overrides.quantity * forecaster_location.share), forecaster_location.quantity) AS quantity,
        CASE
            WHEN ((forecast_overrides.quantity * forecaster_location.share) IS NULL) THEN forecaster_location.lower_80
            WHEN (((forecast_overrides.quantity * forecaster_location.share) + (forecaster_location.lower_80 - forecaster_location.quantity)) > (0)::double precision) THEN ((forecast_overrides.quantity * forecaster_location.share) + (forecaster_location.lower_80 - forecaster_location.quantity))
            ELSE (0.0)::double precision
        END AS lower_80,
        CASE
            WHEN ((forecast_overrides.quantity * forecaster_location.share) IS NULL) THEN forecaster_location.upper_80
            WHEN (((forecast_overrides.quantity * forecaster_location.share) + (forecaster_location.upper_80 - forecaster_location.quantity)) > (0)::double precision) THEN ((forecast_overrides.quantity * forecaster_location.share) + (forecaster_location.upper_80 - forecaster_location.quantity))
            ELSE (0.0)::double precision
        END AS upper_80,
        CASE
            WHEN ((forecast_overrides.quantity * forecaster_location.share) IS NULL) THEN forecaster_location.lower_95
            WHEN (((forecast_overrides.quantity * forecaster_location.share) + (forecaster_location.lower_95 - forecaster_location.quantity)) > (0)::double precision) THEN ((forecast_overrides.quantity * forecaster_location.share) + (forecaster_location.lower_95 - forecaster_location.quantity))
            ELSE (0.0)::double precision
        END AS lower_95,
        CASE
            WHEN ((forecast_overrides.quantity * forecaster_location.share) IS NULL) THEN forecaster_location.upper_95
            WHEN (((forecast_overrides.quantity * forecaster_location.share) + (forecaster_location.upper_95 - forecaster_location.quantity)) > (0)::double precision) THEN ((forecast_overrides.quantity * forecaster_location.share) + (forecaster_location.upper_95 - forecaster_location.quantity))
            ELSE (0.0)::double precision
        END AS upper_95,
    forecaster_location.quantity AS statistical_quantity,
    forecaster_member.run_id
   FROM ((((public.forecaster_state
     JOIN public.forecaster_member ON (((forecaster_state.id = 1) AND (forecaster_member.edition = forecaster_state.edition))))
     JOIN public.forecaster_part location_part ON (((location_part.run_id = forecaster_member.parts_run_id) AND ((location_part.sku)::text = (forecaster_member.sku)::text) AND ((location_part.table_name)::text = 'location'::text))))
     JOIN public.forecaster_location ON (((forecaster_location.run_id = location_part.rows_run_id) AND ((forecaster_location.sku)::text = (location_part.sku)::text))))
     LEFT JOIN public.forecast_overrides ON ((((forecast_overrides.sku_key)::text = lower((forecaster_member.sku)::text)) AND ((ltrim(rtrim((forecast_overrides.sku)::text)) = (forecaster_member.sku)::text) OR (NOT (EXISTS ( SELECT 1
           FROM public.forecaster_member other
          WHERE ((other.edition = forecaster_member.edition) AND ((other.sku)::text = ltrim(rtrim((forecast_overrides.sku)::text))) AND (other.code_hash = forecaster_member.code_hash)))))) AND (forecast_overrides.month_start = forecaster_location.month_start))));
CREATE TABLE public.forecaster_orders (
    run_id integer NOT NULL,
    sku character varying(100) NOT NULL,
    location character varying(100) NOT NULL,
    supplier character varying(200),
    status character varying(20) NOT NULL,
    on_hand double precision,
    backorders double precision,
    on_order double precision,
    overdue_quantity double precision,
    min_stock double precision,
    demand_12m double precision,
    order_quantity double precision,
    order_value double precision,
    arrival_date date,
    stockout_date date,
    short_quantity double precision,
    excess_quantity double precision,
    excess_value double precision,
    transfer_from character varying(100),
    transfer_quantity double precision,
    reason character varying(1000) NOT NULL,
    projection character varying(1000)
);
CREATE VIEW public.forecast_orders_current AS
 SELECT forecaster_orders.sku,
    NULLIF((forecaster_orders.location)::text, ''::text) AS location,
    forecaster_orders.supplier,
    forecaster_orders.status,
    forecaster_orders.on_hand,
    forecaster_orders.backorders,
    forecaster_orders.on_order,
    forecaster_orders.overdue_quantity,
    forecaster_orders.min_stock,
    forecaster_orders.demand_12m,
    forecaster_orders.order_quantity,
    forecaster_orders.order_value,
    forecaster_orders.arrival_date,
    forecaster_orders.stockout_date,
    forecaster_orders.short_quantity,
    forecaster_orders.excess_quantity,
    forecaster_orders.excess_value,
    forecaster_orders.transfer_from,
    forecaster_orders.transfer_quantity,
    forecaster_orders.reason,
    forecaster_orders.projection,
    forecaster_member.run_id
   FROM ((public.forecaster_state
     JOIN public.forecaster_member ON (((forecaster_state.id = 1) AND (forecaster_member.edition = forecaster_state.edition))))
     JOIN public.forecaster_orders ON (((forecaster_orders.run_id = forecaster_member.run_id) AND ((forecaster_orders.sku)::text = (forecaster_member.sku)::text))));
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
    COALESCE(COALESCE(forecast_overrides.quantity, forecaster_forecast.override_quantity), COALESCE(forecaster_forecast.opening_quantity, forecaster_forecast.quantity)) AS quantity,
    COALESCE(forecaster_forecast.opening_quantity, forecaster_forecast.quantity) AS statistical_quantity,
    forecaster_forecast.baseline_quantity,
        CASE
            WHEN (COALESCE(forecast_overrides.quantity, forecaster_forecast.override_quantity) IS NULL) THEN 0
            ELSE 1
        END AS overridden,
    COALESCE(forecaster_forecast.opening_lower_80, forecaster_forecast.lower_80) AS lower_80,
    COALESCE(forecaster_forecast.opening_upper_80, forecaster_forecast.upper_80) AS upper_80,
    COALESCE(forecaster_forecast.opening_lower_95, forecaster_forecast.lower_95) AS lower_95,
    COALESCE(forecaster_forecast.opening_upper_95, forecaster_forecast.upper_95) AS upper_95
   FROM ((((((((((public.forecaster_state
     JOIN public.forecaster_member ON (((forecaster_state.id = 1) AND (forecaster_member.edition = forecaster_state.edition))))
     JOIN public.forecaster_run ON ((forecaster_run.run_id = forecaster_member.run_id)))
     JOIN public.forecaster_archive ON ((forecaster_archive.origin_month < forecaster_run.origin_month)))
     JOIN public.forecaster_member archived ON (((archived.edition = forecaster_archive.edition) AND ((archived.sku)::text = (forecaster_member.sku)::text))))
     JOIN public.forecaster_forecast ON (((forecaster_forecast.run_id = archived.archive_run_id) AND ((forecaster_forecast.sku)::text = (archived.sku)::text) AND (forecaster_forecast.month_start < forecaster_run.origin_month))))
     LEFT JOIN public.forecast_overrides ON ((((forecast_overrides.sku_key)::text = lower((forecaster_member.sku)::text)) AND ((ltrim(rtrim((forecast_overrides.sku)::text)) = (forecaster_member.sku)::text) OR (NOT (EXISTS ( SELECT 1
           FROM public.forecaster_member other
          WHERE ((other.edition = forecaster_member.edition) AND ((other.sku)::text = ltrim(rtrim((forecast_overrides.sku)::text))) AND (other.code_hash = forecaster_member.code_hash)))))) AND (forecast_overrides.month_start = forecaster_forecast.month_start) AND (forecast_overrides.set_at < ((forecaster_archive.origin_month + '1 mon'::interval))::date))))
     LEFT JOIN public.forecaster_part history_part ON (((history_part.run_id = forecaster_member.parts_run_id) AND ((history_part.sku)::text = (forecaster_member.sku)::text) AND ((history_part.table_name)::text = 'history'::text) AND ((forecaster_forecast.month_start >= history_part.first_month) AND (forecaster_forecast.month_start <= history_part.last_month)))))
     LEFT JOIN public.forecaster_history ON (((forecaster_history.run_id = history_part.rows_run_id) AND ((forecaster_history.sku)::text = (history_part.sku)::text) AND (forecaster_history.month_start = forecaster_forecast.month_start))))
     LEFT JOIN public.forecaster_part stockout_part ON (((stockout_part.run_id = forecaster_member.parts_run_id) AND ((stockout_part.sku)::text = (forecaster_member.sku)::text) AND ((stockout_part.table_name)::text = 'stockout'::text) AND ((forecaster_forecast.month_start >= stockout_part.first_month) AND (forecaster_forecast.month_start <= stockout_part.last_month)))))
     LEFT JOIN public.forecaster_stockout ON (((forecaster_stockout.run_id = stockout_part.rows_run_id) AND ((forecaster_stockout.sku)::text = (stockout_part.sku)::text) AND (forecaster_stockout.month_start = forecaster_forecast.month_start))))
  WHERE ((forecaster_stockout.sku IS NULL) AND ((COALESCE(forecaster_forecast.sold_to_date, (0)::double precision) = (0)::double precision) OR (forecaster_forecast.opening_quantity IS NOT NULL)));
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
    forecaster_member.run_id,
    forecaster_sku.last_buy,
    forecaster_sku.end_date,
    forecaster_sku.factors
   FROM ((public.forecaster_state
     JOIN public.forecaster_member ON (((forecaster_state.id = 1) AND (forecaster_member.edition = forecaster_state.edition))))
     JOIN public.forecaster_sku ON (((forecaster_sku.run_id = forecaster_member.run_id) AND ((forecaster_sku.sku)::text = (forecaster_member.sku)::text))));
CREATE VIEW public.forecast_stockouts_current AS
 SELECT forecaster_stockout.sku,
    forecaster_stockout.month_start,
    forecaster_member.run_id
   FROM (((public.forecaster_state
     JOIN public.forecaster_member ON (((forecaster_state.id = 1) AND (forecaster_member.edition = forecaster_state.edition))))
     JOIN public.forecaster_part stockout_part ON (((stockout_part.run_id = forecaster_member.parts_run_id) AND ((stockout_part.sku)::text = (forecaster_member.sku)::text) AND ((stockout_part.table_name)::text = 'stockout'::text))))
     JOIN public.forecaster_stockout ON (((forecaster_stockout.run_id = stockout_part.rows_run_id) AND ((forecaster_stockout.sku)::text = (stockout_part.sku)::text))));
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
            COALESCE(COALESCE(forecast_overrides.quantity, forecaster_forecast.override_quantity), COALESCE(forecaster_forecast.opening_quantity, forecaster_forecast.quantity)) AS quantity,
            COALESCE(forecaster_forecast.opening_quantity, forecaster_forecast.quantity) AS statistical_quantity,
            forecaster_forecast.baseline_quantity,
                CASE
                    WHEN (COALESCE(forecast_overrides.quantity, forecaster_forecast.override_quantity) IS NULL) THEN 0
                    ELSE 1
                END AS overridden,
            COALESCE(forecaster_forecast.opening_lower_80, forecaster_forecast.lower_80) AS lower_80,
            COALESCE(forecaster_forecast.opening_upper_80, forecaster_forecast.upper_80) AS upper_80,
            COALESCE(forecaster_forecast.opening_lower_95, forecaster_forecast.lower_95) AS lower_95,
            COALESCE(forecaster_forecast.opening_upper_95, forecaster_forecast.upper_95) AS upper_95
           FROM ((((((((((public.forecaster_state
             JOIN public.forecaster_member ON (((forecaster_state.id = 1) AND (forecaster_member.edition = forecaster_state.edition))))
             JOIN public.forecaster_run ON ((forecaster_run.run_id = forecaster_member.run_id)))
             JOIN public.forecaster_archive ON ((forecaster_archive.origin_month < forecaster_run.origin_month)))
             JOIN public.forecaster_member archived ON (((archived.edition = forecaster_archive.edition) AND ((archived.sku)::text = (forecaster_member.sku)::text))))
             JOIN public.forecaster_forecast ON (((forecaster_forecast.run_id = archived.archive_run_id) AND ((forecaster_forecast.sku)::text = (archived.sku)::text) AND (forecaster_forecast.month_start < forecaster_run.origin_month))))
             LEFT JOIN public.forecast_overrides ON ((((forecast_overrides.sku_key)::text = lower((forecaster_member.sku)::text)) AND ((ltrim(rtrim((forecast_overrides.sku)::text)) = (forecaster_member.sku)::text) OR (NOT (EXISTS ( SELECT 1
                   FROM public.forecaster_member other
                  WHERE ((other.edition = forecaster_member.edition) AND ((other.sku)::text = ltrim(rtrim((forecast_overrides.sku)::text))) AND (other.code_hash = forecaster_member.code_hash)))))) AND (forecast_overrides.month_start = forecaster_forecast.month_start) AND (forecast_overrides.set_at < ((forecaster_archive.origin_month + '1 mon'::interval))::date))))
             LEFT JOIN public.forecaster_part history_part ON (((history_part.run_id = forecaster_member.parts_run_id) AND ((history_part.sku)::text = (forecaster_member.sku)::text) AND ((history_part.table_name)::text = 'history'::text) AND ((forecaster_forecast.month_start >= history_part.first_month) AND (forecaster_forecast.month_start <= history_part.last_month)))))
             LEFT JOIN public.forecaster_history ON (((forecaster_history.run_id = history_part.rows_run_id) AND ((forecaster_history.sku)::text = (history_part.sku)::text) AND (forecaster_history.month_start = forecaster_forecast.month_start))))
             LEFT JOIN public.forecaster_part stockout_part ON (((stockout_part.run_id = forecaster_member.parts_run_id) AND ((stockout_part.sku)::text = (forecaster_member.sku)::text) AND ((stockout_part.table_name)::text = 'stockout'::text) AND ((forecaster_forecast.month_start >= stockout_part.first_month) AND (forecaster_forecast.month_start <= stockout_part.last_month)))))
             LEFT JOIN public.forecaster_stockout ON (((forecaster_stockout.run_id = stockout_part.rows_run_id) AND ((forecaster_stockout.sku)::text = (stockout_part.sku)::text) AND (forecaster_stockout.month_start = forecaster_forecast.month_start))))
          WHERE ((forecaster_stockout.sku IS NULL) AND ((COALESCE(forecaster_forecast.sold_to_date, (0)::double precision) = (0)::double precision) OR (forecaster_forecast.opening_quantity IS NOT NULL)) AND (forecaster_forecast.month_start >= ((forecaster_run.origin_month + '-1 years'::interval))::date))) realised
  GROUP BY realised.lag_months;
CREATE TABLE public.forecaster_batch (
    batch_id integer NOT NULL,
    made_at timestamp without time zone NOT NULL,
    name character varying(300) NOT NULL,
    author character varying(100),
    export_id character varying(32),
    sender character varying(32),
    digest character varying(32),
    undone_by integer
);
CREATE TABLE public.forecaster_change (
    batch_id integer NOT NULL,
    sku character varying(100) NOT NULL,
    field character varying(40) NOT NULL,
    month_start date NOT NULL,
    old_number double precision,
    old_word character varying(20),
    old_author character varying(100),
    old_note character varying(1000),
    new_number double precision,
    new_word character varying(20),
    new_author character varying(100),
    new_note character varying(1000)
);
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
    content character varying NOT NULL,
    inputs character varying(64)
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
    phase character varying(1000),
    supplier character varying(1000),
    unit_cost double precision,
    min_order_quantity double precision,
    order_multiple double precision,
    review_days double precision,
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
    location character varying(100),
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
CREATE TABLE public.on_order (
    sku character varying(100) NOT NULL,
    location character varying(100),
    due_date date NOT NULL,
    quantity double precision NOT NULL,
    forecaster_row bigint NOT NULL,
    forecaster_import integer
);
CREATE SEQUENCE public.on_order_forecaster_row_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.on_order_forecaster_row_seq OWNED BY public.on_order.forecaster_row;
CREATE TABLE public.stock (
    sku character varying(100) NOT NULL,
    location character varying(100),
    on_hand double precision NOT NULL,
    backorders double precision,
    lead_time_days double precision,
    service_level double precision,
    forecaster_row bigint NOT NULL,
    forecaster_import integer
);
CREATE SEQUENCE public.stock_forecaster_row_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.stock_forecaster_row_seq OWNED BY public.stock.forecaster_row;
CREATE TABLE public.stockouts (
    sku character varying(100) NOT NULL,
    date date NOT NULL,
    location character varying(100),
    "end" date,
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
ALTER TABLE ONLY public.closed_days ALTER COLUMN forecaster_row SET DEFAULT nextval('public.closed_days_forecaster_row_seq'::regclass);
ALTER TABLE ONLY public.corrections ALTER COLUMN forecaster_row SET DEFAULT nextval('public.corrections_forecaster_row_seq'::regclass);
ALTER TABLE ONLY public.drivers ALTER COLUMN forecaster_row SET DEFAULT nextval('public.drivers_forecaster_row_seq'::regclass);
ALTER TABLE ONLY public.events ALTER COLUMN forecaster_row SET DEFAULT nextval('public.events_forecaster_row_seq'::regclass);
ALTER TABLE ONLY public.forecaster_run ALTER COLUMN run_id SET DEFAULT nextval('public.forecaster_run_run_id_seq'::regclass);
ALTER TABLE ONLY public.items ALTER COLUMN forecaster_row SET DEFAULT nextval('public.items_forecaster_row_seq'::regclass);
ALTER TABLE ONLY public.movements ALTER COLUMN forecaster_row SET DEFAULT nextval('public.movements_forecaster_row_seq'::regclass);
ALTER TABLE ONLY public.on_order ALTER COLUMN forecaster_row SET DEFAULT nextval('public.on_order_forecaster_row_seq'::regclass);
ALTER TABLE ONLY public.stock ALTER COLUMN forecaster_row SET DEFAULT nextval('public.stock_forecaster_row_seq'::regclass);
ALTER TABLE ONLY public.stockouts ALTER COLUMN forecaster_row SET DEFAULT nextval('public.stockouts_forecaster_row_seq'::regclass);
ALTER TABLE ONLY public.supersessions ALTER COLUMN forecaster_row SET DEFAULT nextval('public.supersessions_forecaster_row_seq'::regclass);
INSERT INTO public.closed_days VALUES
	('2024-12-24', '2024-12-26', 1, 8);
INSERT INTO public.corrections VALUES
	('007', '2023-09-01', 100, 'A tender', 1, 7);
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
	('promotion', 'PROMOTED', NULL, '2022-09-01', NULL, 'pulse', NULL, 1, 5),
	('promotion', 'PROMOTED', NULL, '2023-05-01', NULL, 'pulse', NULL, 2, 5),
	('promotion', 'PROMOTED', NULL, '2024-03-01', NULL, 'pulse', NULL, 3, 5),
	('promotion', 'PROMOTED', NULL, '2025-03-01', NULL, 'pulse', NULL, 4, 5),
	('fair', NULL, 'Wipers', '2023-10-01', '2023-11-30', 'window', NULL, 5, 5),
	('sale', 'NEW', NULL, '2025-06-01', NULL, NULL, 0.5, 6, 5);
INSERT INTO public.forecast_overrides VALUES
	('007', '2024-12-01', 250, 'planner', 'Fleet''s order: 10% more', '2024-11-04 09:00:00', DEFAULT),
	('007', '2025-03-01', 140.5, 'planner', 'Fleet''s order: 10% more', '2024-12-04 09:00:00', DEFAULT),
	('NEW', '2027-01-01', 0, 'planner', 'Fleet''s order: 10% more', '2024-12-04 09:00:00', DEFAULT),
	('PROMOTED', '2025-02-01', 300, 'Ann', 'Leaflet, 2 × A4', '2026-12-24 23:31:14.69168', DEFAULT),
	('007', '2025-05-01', 137.778638, 'Ann', NULL, '2026-12-24 23:31:14.69168', DEFAULT);
INSERT INTO public.forecaster_accuracy VALUES
	(3, '007', 'combination', 1, 0, 11, -13.356319182748862, -1.214210834795351, -0.012253503837384277, 5.818802243620524, 0.0587218575044273, 62.01585288896229, 0.006057096016644634, 7.87501446912717, 0.03927256586488243, 0.023773081924296547, 0.19936615989935513, 0.7768607581763484, 4.376401627515023, NULL, NULL),
	(3, '007', 'damped_trend', 0, 0.12632745344938331, 11, -12.828845347776522, -1.1662586679796838, -0.011769582887868368, 5.876013232955179, 0.059299216112391716, 62.396757086132766, 0.006094298976660929, 7.899161796427059, 0.0393843552353167, 0.021798557235277086, 0.20033096630619632, 0.7778704764585266, 4.444295653091861, '{"alpha": 0.25, "beta": 0.05}', NULL),
	(3, '007', 'gompertz', 0, 0.0911672333495274, 11, -13.005233210874252, -1.1822939282612956, -0.011931406615480965, 5.874551720848351, 0.059284466907643905, 62.54521341450367, 0.006108798724601687, 7.908553180860812, 0.0394344817171751, 0.022348935377993037, 0.20051510818355228, 0.7771359564384548, 4.703983851691301, '{"K": 239760.305, "a": 0.132574098, "b": 0.99848315}', NULL),
	(3, '007', 'holt_winters_add', 0, 0.026446734798540702, 11, -16.694015865614475, -1.5176378059649522, -0.015315610885884838, 6.269246681389697, 0.06326762705989603, 61.01758352897844, 0.005959594924871811, 7.81137526489276, 0.03899563627751061, 0.037746898137981294, 0.14678895207509216, 0.8154641497869266, 3.0502654965088154, '{"alpha": 0.25, "beta": 0.02, "gamma": 0.0}', NULL),
	(3, '007', 'holt_winters_mul', 0, 0.024816087107451052, 11, -16.86659479379901, -1.5333267994362736, -0.015473940177797256, 6.2729465071978, 0.06330496475153743, 61.46358567419432, 0.0060031560095196185, 7.83987153429151, 0.03914302778118165, 0.03825177213597871, 0.1517711039355334, 0.8099771239284879, 3.062185492306411, '{"alpha": 0.25, "beta": 0.02, "gamma": 0.0}', NULL),
	(3, '007', 'imapa', 0, 0.1823344666990548, 11, -10.537814115315555, -0.9579831013923232, -0.009667719371849133, 5.969411523253661, 0.06024176766586263, 61.84251321301742, 0.006040165909070816, 7.86400109441863, 0.039167840930294476, 0.01483981770585737, 0.19826783670069506, 0.7868923455934476, 4.361093788134366, '{"widest_bucket": 1.0}', NULL),
	(3, '007', 'moving_average', 0, 2.0484344676974943e-07, 11, -3.6360000000000094, -0.3305454545454554, -0.0033357798165137703, 16.69418181818182, 0.16847339449541288, 444.705136, 0.04343440559738599, 21.088033004526523, 0.10542760319874905, 0.0002456915575642502, 0.6168525277933766, 0.3829017806490591, 1.1826977701642185, NULL, NULL),
	(3, '007', 'seasonal_average', 0, 0.15838374225940358, 11, -16.208511614404387, -1.4735010558549442, -0.014870194141655399, 5.767239634386933, 0.058201500897482814, 63.47303180242409, 0.006199418861225538, 7.966996410343366, 0.039784493935016076, 0.03420673788458794, 0.20314245874726222, 0.7626508033681498, 4.251868634786554, NULL, NULL),
	(3, '007', 'seasonal_naive', 0, 0.026148032733966344, 11, -14.181440000000007, -1.289221818181819, -0.013010495412844044, 5.8346763636363645, 0.058882055045871566, 53.34094186123639, 0.005209816384372783, 7.30348833512017, 0.03643912866011152, 0.031159796555521663, 0.24615544239866602, 0.7226847610458123, 2.086710952891477, NULL, NULL),
	(3, '007', 'ses', 0, 0.18204157806017132, 11, -11.11817910224147, -1.0107435547492245, -0.010200164313982999, 5.946260455307931, 0.060008133035217646, 61.9842415411915, 0.00605400853240079, 7.873007147284416, 0.03922315722232459, 0.016481649336439728, 0.19884735127220993, 0.7846709993913503, 4.357677886757324, '{"alpha": 0.275}', NULL),
	(3, '007', 'theta', 0, 0.1823344666990548, 11, -14.738258811152974, -1.339841710104816, -0.01352133835885594, 5.828860271277299, 0.05882336053582595, 63.478038273236876, 0.006199907843848608, 7.967310604792365, 0.03975962349567117, 0.028280266009629757, 0.2021575381771743, 0.769562195813196, 4.4762094889029385, '{"alpha": 0.3, "drift": 0.00691996881}', NULL),
	(3, 'FADING', 'combination', 1, 0, 12, 15633.496152160202, 1302.7913460133502, 1.025147288666243, 1302.7913460133502, 1.025147288666243, 1843593.097025194, 1.01641374138811, 1357.7897838123522, 0.3451110367381712, 0.9206290118931176, 0.01709950159790384, 0.06227148650897853, 5.837215280930764, NULL, NULL),
	(3, 'FADING', 'damped_trend', 0, 0.26042168763142093, 12, 10740.737929443207, 895.0614941202672, 0.7043106838979152, 895.0614941202672, 0.7043106838979152, 873120.5926106712, 0.4813707372035623, 934.409221171683, 0.26506635233742243, 0.9175537549302026, 0.05182556114841856, 0.030620683921378802, 4.0332356988993565, '{"alpha": 0.95, "beta": 0.5}', NULL),
	(3, 'FADING', 'gompertz', 0, 0.3720309823306014, 12, 7742.7276948924045, 645.2273079077004, 0.5077198488454036, 645.2273079077004, 0.5077198488454036, 423077.4583972003, 0.23325198118844676, 650.4440470918312, 0.19631786625615946, 0.9840237776954873, 3.103969626985916e-05, 0.01594518260824282, 2.5803841094808257, '{"K": 90386.9603, "a": 0.00506286032, "b": 0.885687415}', NULL),
	(3, 'FADING', 'holt_winters_add', 0, 0.00021879362215680438, 12, 22493.396144254275, 1874.4496786878562, 1.4749767963445428, 1874.4496786878562, 1.4749767963445428, 4134898.573940061, 2.2796612422667066, 2033.4450014544434, 0.4463741060800802, 0.8497334420914238, 0.008626302928660056, 0.14164025497991617, 5.492898199503689, '{"alpha": 0.6, "beta": 0.02, "gamma": 0.25}', NULL),
	(3, 'FADING', 'holt_winters_mul', 0, 0.0007766694924586213, 12, 24544.535791988645, 2045.3779826657203, 1.6094777568517145, 2045.3779826657203, 1.6094777568517145, 4777658.000296833, 2.6340287620897826, 2185.7854424203747, 0.46356102596870474, 0.8756531111506451, 0.004394859787874796, 0.11995202906148006, 6.577903181969401, '{"alpha": 0.6, "beta": 0.02, "gamma": 0.0}', NULL),
	(3, 'FADING', 'imapa', 0, 1.8997099198409145e-07, 12, 21975.553206623044, 1831.2961005519203, 1.4410198824015112, 1831.2961005519203, 1.4410198824015112, 3571598.9752043686, 1.9691016868001447, 1889.8674491096906, 0.42309863648824386, 0.9389759127996087, 0.003569000175775769, 0.05745508702461555, 3.153184918662638, '{"widest_bucket": 1.0}', NULL),
	(3, 'FADING', 'moving_average', 0, 2.8389672885427248e-14, 12, 27145.706176666667, 2262.1421813888887, 1.7800463066666667, 2262.1421813888887, 1.7800463066666667, 5275362.530917078, 2.908424302455935, 2296.8157372582327, 0.47043496806616536, 0.9700351812464502, 0.018357317754483505, 0.011607500999066333, 2.333722616784865, NULL, NULL),
	(3, 'FADING', 'naive', 0, 0.05842615434925769, 12, 17069.541248937992, 1422.4617707448326, 1.119314180258229, 1422.4617707448326, 1.119314180258229, 2226141.2756971004, 1.2273210322499213, 1492.025896456593, 0.367897529047594, 0.9089259119895309, 0.0110423070341358, 0.08003178097633332, 5.374609044495691, NULL, NULL),
	(3, 'FADING', 'seasonal_average', 0, 4.7316121475712085e-14, 12, 26775.400768689484, 2231.2833973907905, 1.7557639848320976, 2231.2833973907905, 1.7557639848320976, 5215187.110507054, 2.875248259273062, 2283.678416613656, 0.4690226671386819, 0.9546398804064642, 0.0009387458573023485, 0.044421373736233456, 2.553859222537475, NULL, NULL),
	(3, 'FADING', 'seasonal_naive', 0, 9.463224295142417e-15, 12, 27258.282720000003, 2271.52356, 1.7874283750819673, 2271.52356, 1.7874283750819673, 5539054.428234217, 3.053803490715165, 2353.519583142281, 0.4726603168271954, 0.931534317000738, 0.023195573910208885, 0.04527010908905315, 1.4398236443312118, NULL, NULL),
	(3, 'FADING', 'ses', 0, 0.1540627613015137, 12, 17276.59045837359, 1439.7158715311325, 1.1328911775982682, 1439.7158715311325, 1.1328911775982682, 2276089.6370689035, 1.2548586710814176, 1508.671480829708, 0.3704169574003876, 0.9106766961111118, 0.010546347761766975, 0.07877695612712123, 5.105194549847406, '{"alpha": 0.9}', NULL),
	(3, 'FADING', 'theta', 0, 0.1540627613015137, 12, 21116.102279372924, 1759.6751899477438, 1.3846624445490443, 1759.6751899477438, 1.3846624445490443, 3468320.690155776, 1.912162078879193, 1862.3427960920021, 0.42316279770219817, 0.8927827184223134, 0.0012554613475235983, 0.10596182023016303, 6.302935489339996, '{"alpha": 0.9, "drift": -18.9344202}', NULL),
	(3, 'NEW', 'combination', 1, 0, 12, -1.0794604913061505, -0.08995504094217921, -0.0011256105227384259, 4.232407215187675, 0.052960257124350464, 29.868990228373452, 0.004662961774760058, 5.465252988505972, 0.03417632559212276, 0.0002709133897409893, 0.07252651969000193, 0.9272025669202572, 2.9251774527592738, NULL, NULL),
	(3, 'NEW', 'damped_trend', 0, 0.13169259569975422, 12, 1.9463217740040193, 0.1621934811670016, 0.0020295326110573715, 4.333967940397609, 0.054231089973692706, 29.45590976714325, 0.00459847421137444, 5.4273298929716125, 0.0338854111305199, 0.0008930881965972913, 0.06878427834019277, 0.93032263346321, 2.9077274490508858, '{"alpha": 0.25, "beta": 0.2}', NULL),
	(3, 'NEW', 'gompertz', 0, 0.09406613978553874, 12, -3.789579108008283, -0.31579825900069025, -0.0039515944817604615, 4.1306293745957925, 0.05168670750276278, 29.655350710408683, 0.004629609696292352, 5.445672659131164, 0.034101773131586625, 0.0033629189336433466, 0.07001455693185783, 0.9266225241344987, 3.201151695939055, '{"K": 181423.297, "a": 0.153642346, "b": 0.99849769}', NULL),
	(3, 'NEW', 'holt_winters_add', 0, 0.018326073453306932, 12, -9.57050800160141, -0.7975423334667843, -0.009979674662775193, 4.800324480296067, 0.060066625405164546, 34.27429045382497, 0.005350689963780291, 5.854424861062355, 0.036771793662275384, 0.018558335278408607, 0.05560583460009654, 0.925835830121495, 2.686474514257427, '{"alpha": 0.25, "beta": 0.02, "gamma": 0.0}', NULL),
	(3, 'NEW', 'holt_winters_mul', 0, 0.018305225258633196, 12, -9.92896378387465, -0.8274136486562208, -0.010353455457637798, 4.807316709702346, 0.06015411941233383, 34.3549477214653, 0.005363281676891041, 5.861309386260488, 0.03682191815150503, 0.01992764918558869, 0.05527952015402076, 0.9247928306603906, 2.6771915433569067, '{"alpha": 0.25, "beta": 0.02, "gamma": 0.0}', NULL),
	(3, 'NEW', 'imapa', 0, 0.18369063834353003, 12, 2.7553928609754763, 0.22961607174795637, 0.0028731938070651474, 4.390417205600681, 0.05493744157164564, 29.834612597823156, 0.004657594951980406, 5.462106974220036, 0.03408816703321902, 0.0017671937328527453, 0.06749284821559352, 0.9307399580515537, 2.937683345645293, '{"widest_bucket": 1.0}', NULL),
	(3, 'NEW', 'moving_average', 0, 0.009745627285107422, 12, -5.954253333333398, -0.49618777777778317, -0.006208814737573929, 4.329521111111112, 0.054175446645811615, 32.12582032238521, 0.00501528411241004, 5.667964389653944, 0.03553291880968861, 0.00766368946677142, 0.05431363967133771, 0.9380226708618908, 2.589028705363735, NULL, NULL),
	(3, 'NEW', 'seasonal_average', 0, 0.15978066175905373, 12, -7.101345823811982, -0.5917788186509986, -0.007404948721388928, 4.102927717060308, 0.051340075708783836, 29.933612556860613, 0.00467305021247515, 5.471161901905354, 0.03432072981384941, 0.011699295216664622, 0.07014632207964162, 0.9181543827036938, 2.868630758427375, NULL, NULL),
	(3, 'NEW', 'seasonal_naive', 0, 0.018257568517618724, 12, -6.454239999999999, -0.5378533333333332, -0.006730177267987485, 4.20452, 0.05261130344108445, 27.031887831466662, 0.0042200509188286255, 5.199219925283663, 0.03260573478384481, 0.010701665010648348, 0.10939046530949313, 0.8799078696798585, 1.7330733084278878, NULL, NULL),
	(3, 'NEW', 'ses', 0, 0.1824448315539269, 12, 4.837472623705466, 0.4031227186421222, 0.0050442884501621125, 4.480563484601531, 0.05606544506279288, 29.98655308770262, 0.004681314960287659, 5.475997907934463, 0.034137868075230074, 0.005419359998133948, 0.06655197299852128, 0.9280286670033449, 2.9457505113705107, '{"alpha": 0.35}', NULL),
	(3, 'NEW', 'theta', 0, 0.18369063834353003, 12, 0.47765984389928917, 0.03980498699160743, 0.0004980811719492065, 4.324024200135919, 0.054106663609625676, 30.223737485632032, 0.004718342719601186, 5.497611980272165, 0.03435035598616355, 5.242359553166637e-05, 0.06595767888903352, 0.9339898975154348, 2.9567789923359675, '{"alpha": 0.3, "drift": -0.00541060172}', NULL),
	(3, 'PROMOTED', 'combination', 1, 0, 12, -31.40895171218662, -2.6174126426822184, -0.012057179160148415, 10.522457964500411, 0.048471975268332024, 185.05952834933592, 0.0037265247242369895, 13.603658638371368, 0.030627878708406484, 0.037019703893011124, 0.09899307220987155, 0.8639872238971174, 2.090833760389351, NULL, NULL),
	(3, 'PROMOTED', 'damped_trend', 0, 0.13914779373137856, 12, -32.05584034523761, -2.671320028769801, -0.012305504930993324, 10.039592019707458, 0.0462476407817618, 170.80441972788378, 0.003439471065350282, 13.069216492501905, 0.029427633549884438, 0.041778489733903225, 0.10860551713004468, 0.8496159931360521, 1.9211421747139976, '{"alpha": 0.1, "beta": 0.9}', NULL),
	(3, 'PROMOTED', 'gompertz', 0, 0.09939128123669898, 12, -56.971958483293434, -4.7476632069411195, -0.02187023358283817, 10.841781504663102, 0.04994294743030987, 203.48657065563614, 0.00409758818344652, 14.264871911644919, 0.03226191398281142, 0.11077048403694308, 0.10088808472703711, 0.7883414312360197, 2.375338982103874, '{"K": 460905.608, "a": 0.155690065, "b": 0.99849769}', NULL),
	(3, 'PROMOTED', 'holt_winters_add', 0, 0.008841577634771421, 12, -74.56932953634609, -6.214110794695507, -0.02862546239399082, 14.5099104954923, 0.06684027867405282, 299.86457696418944, 0.00603834220235614, 17.31659830810282, 0.03936699558749775, 0.12877537373600068, 0.003325457586952203, 0.8678991686770471, 2.198621646403611, '{"alpha": 0.25, "beta": 0.02, "gamma": 0.0}', NULL),
	(3, 'PROMOTED', 'holt_winters_mul', 0, 0.00895301219912666, 12, -75.26080038288177, -6.271733365240148, -0.02889090225830394, 14.4277404069787, 0.06646176003214756, 298.60390807398676, 0.006012956242333868, 17.28015937640584, 0.03928788679298463, 0.13172848158075798, 0.0037532873480364704, 0.8645182310712055, 2.1806205229029247, '{"alpha": 0.25, "beta": 0.02, "gamma": 0.0}', NULL),
	(3, 'PROMOTED', 'imapa', 0, 0.19553794719633255, 12, -13.450496295529916, -1.1208746912941596, -0.005163338309224536, 10.393168827678009, 0.04787640150945724, 175.63005154197057, 0.0035366443177932087, 13.252548869631479, 0.02973014795178795, 0.007153445908336157, 0.13638828570278286, 0.8564582683888811, 1.930266685253893, '{"widest_bucket": 1.0}', NULL),
	(3, 'PROMOTED', 'moving_average', 0, 0.008836835854244999, 12, -21.215996701644087, -1.7679997251370072, -0.008144336545736694, 11.190769810100178, 0.05155057110218892, 212.50370769289407, 0.004279165346270275, 14.577506909375625, 0.03274256237794266, 0.014709498775437401, 0.1282749492869214, 0.8570155519376412, 1.8760713329428524, NULL, NULL),
	(3, 'PROMOTED', 'seasonal_average', 0, 0.1442576431508718, 12, -24.104522788037514, -2.0087102323364596, -0.009253175734371406, 10.285007403800293, 0.04737815310771728, 175.61878173809134, 0.003536417378909446, 13.252123668985712, 0.029790438956197495, 0.022975428695950397, 0.12403252320491526, 0.8529920480991344, 1.8843495750857944, NULL, NULL),
	(3, 'PROMOTED', 'seasonal_naive', 0, 0.006352729172178616, 12, -29.274417170093784, -2.439534764174482, -0.011237780103682834, 11.85606762283462, 0.05461528271555295, 213.41220305876763, 0.004297459624187118, 14.608634537791943, 0.03292794543087203, 0.027886549036640697, 0.010077577386971058, 0.9620358735763883, 1.247658842140421, NULL, NULL),
	(3, 'PROMOTED', 'ses', 0, 0.19314323262806385, 12, -13.452573886997243, -1.121047823916437, -0.005164135849135218, 10.393147735628782, 0.04787630434838594, 175.62988560529837, 0.0035366409763434754, 13.252542609073112, 0.02973014582604777, 0.0071556627118241735, 0.13638594631540615, 0.8564583909727697, 1.9308517028992547, '{"alpha": 0.2775}', NULL),
	(3, 'PROMOTED', 'theta', 0, 0.19553794719633255, 12, -36.972824291538416, -3.081068690961535, -0.014193022760667338, 10.579455399532046, 0.04873453542970616, 189.4147048495529, 0.003814224466321265, 13.762801489869455, 0.031009129453479247, 0.05011746203106804, 0.11989864008063393, 0.8299838978882981, 2.0045862477469503, '{"alpha": 0.3, "drift": -0.0500150039}', NULL),
	(3, 'Öl 5%', 'combination', 1, 0, 12, -2.682750768263147, -0.2235625640219289, -0.2980834186959052, 1.0240391807927076, 1.3653855743902767, 1.7705164749995117, 0.7868962111108941, 1.330607558598519, 0.6564472716468269, 0.02822917534956733, 0.9182531990430784, 0.05351762560735418, 1.0122426140482845, NULL, NULL),
	(3, 'Öl 5%', 'imapa', 0, 0.30696126260741263, 12, -1.6507999368238426, -0.1375666614019869, -0.1834222152026492, 1.068887610661805, 1.4251834808824067, 1.745238034384978, 0.7756613486155458, 1.321074575633404, 0.6251871341669492, 0.010843555982870805, 0.9252533166977096, 0.0639031273194196, 1.094121392509562, '{"widest_bucket": 4.0}', NULL),
	(3, 'Öl 5%', 'moving_average', 0, 0.040535644867312086, 12, -3.06818, -0.25568166666666664, -0.3409088888888889, 1.0056816666666666, 1.3409088888888887, 1.7787957093666666, 0.7905758708296297, 1.3337150030522513, 0.6686369520428347, 0.03675133368334932, 0.9213520422340266, 0.04189662408262407, 0.9609380489838466, NULL, NULL),
	(3, 'Öl 5%', 'seasonal_average', 0, 0.373140613416357, 12, -3.1022415578098457, -0.2585201298174871, -0.34469350642331614, 1.0059084093130135, 1.3412112124173514, 1.7853536914646488, 0.7934905295398439, 1.3361712807363615, 0.6707673210631894, 0.03743384733252656, 0.9124359539159038, 0.050130198751569655, 0.9644102664136075, NULL, NULL),
	(3, 'Öl 5%', 'seasonal_naive', 0, 0, 12, -3, -0.25, -0.3333333333333333, 1.25, 1.6666666666666667, 3.75, 1.6666666666666667, 1.9364916731037085, 0.7107056860390376, 0.016666666666666666, 0.008736664091849955, 0.9745966692414834, 1, NULL, NULL),
	(3, 'Öl 5%', 'ses', 0, 0.17697420361741054, 12, -4.76761580763514, -0.39730131730292834, -0.5297350897372378, 0.9336465017830436, 1.2448620023773915, 1.8675053511025592, 0.8300023782678041, 1.3665669947362842, 0.7374591202492354, 0.0845236328974639, 0.8810841684903606, 0.03439219861217546, 0.890774776679245, '{"alpha": 0.2483008}', NULL),
	(3, 'Öl 5%', 'tsb', 0, 0.10238827549150772, 12, -0.7832758788200225, -0.06527298990166853, -0.08703065320222471, 1.1065301665414056, 1.4753735553885408, 1.7352613443721445, 0.7712272641653976, 1.317293188463428, 0.6027539938450145, 0.002455286187594346, 0.925687475042188, 0.07185723877021766, 1.1001586294438235, '{"size": 2.73445748, "chance": 0.252678056}', NULL),
	(4, '007', 'combination', 1, 0, 11, -13.356319182748862, -1.214210834795351, -0.012253503837384277, 5.818802243620524, 0.0587218575044273, 62.01585288896229, 0.006057096016644634, 7.87501446912717, 0.03927256586488243, 0.023773081924296547, 0.19936615989935513, 0.7768607581763484, 4.376401627515023, NULL, NULL),
	(4, '007', 'damped_trend', 0, 0.12637505682675126, 11, -12.828845347776522, -1.1662586679796838, -0.011769582887868368, 5.876013232955179, 0.059299216112391716, 62.396757086132766, 0.006094298976660929, 7.899161796427059, 0.0393843552353167, 0.021798557235277086, 0.20033096630619632, 0.7778704764585266, 4.444295653091861, '{"alpha": 0.25, "beta": 0.05}', NULL),
	(4, '007', 'gompertz', 0, 0.09120613073907355, 11, -13.005233210874252, -1.1822939282612956, -0.011931406615480965, 5.874551720848351, 0.059284466907643905, 62.54521341450367, 0.006108798724601687, 7.908553180860812, 0.0394344817171751, 0.022348935377993037, 0.20051510818355228, 0.7771359564384548, 4.703983851691301, '{"K": 239832.745, "a": 0.132639782, "b": 0.998483934}', NULL),
	(4, '007', 'holt_winters_add', 0, 0.026347001964544314, 11, -16.694015865614475, -1.5176378059649522, -0.015315610885884838, 6.269246681389697, 0.06326762705989603, 61.01758352897844, 0.005959594924871811, 7.81137526489276, 0.03899563627751061, 0.037746898137981294, 0.14678895207509216, 0.8154641497869266, 3.0502654965088154, '{"alpha": 0.25, "beta": 0.02, "gamma": 0.0}', NULL),
	(4, '007', 'holt_winters_mul', 0, 0.024718672600124295, 11, -16.86659479379901, -1.5333267994362736, -0.015473940177797256, 6.2729465071978, 0.06330496475153743, 61.46358567419432, 0.0060031560095196185, 7.83987153429151, 0.03914302778118165, 0.03825177213597871, 0.1517711039355334, 0.8099771239284879, 3.062185492306411, '{"alpha": 0.25, "beta": 0.02, "gamma": 0.0}', NULL),
	(4, '007', 'imapa', 0, 0.1824122614781471, 11, -10.537814115315555, -0.9579831013923232, -0.009667719371849133, 5.969411523253661, 0.06024176766586263, 61.84251321301742, 0.006040165909070816, 7.86400109441863, 0.039167840930294476, 0.01483981770585737, 0.19826783670069506, 0.7868923455934476, 4.361093788134366, '{"widest_bucket": 1.0}', NULL),
	(4, '007', 'moving_average', 0, 1.9830585488243615e-07, 11, -3.6360000000000094, -0.3305454545454554, -0.0033357798165137703, 16.69418181818182, 0.16847339449541288, 444.705136, 0.04343440559738599, 21.088033004526523, 0.10542760319874905, 0.0002456915575642502, 0.6168525277933766, 0.3829017806490591, 1.1826977701642185, NULL, NULL),
	(4, '007', 'seasonal_average', 0, 0.15836481437085995, 11, -16.208511614404387, -1.4735010558549442, -0.014870194141655399, 5.767239634386933, 0.058201500897482814, 63.47303180242409, 0.006199418861225538, 7.966996410343366, 0.039784493935016076, 0.03420673788458794, 0.20314245874726222, 0.7626508033681498, 4.251868634786554, NULL, NULL),
	(4, '007', 'seasonal_naive', 0, 0.02604870582101389, 11, -14.181440000000007, -1.289221818181819, -0.013010495412844044, 5.8346763636363645, 0.058882055045871566, 53.34094186123639, 0.005209816384372783, 7.30348833512017, 0.03643912866011152, 0.031159796555521663, 0.24615544239866602, 0.7226847610458123, 2.086710952891477, NULL, NULL),
	(4, '007', 'ses', 0, 0.18211489641548367, 11, -11.11817910224147, -1.0107435547492245, -0.010200164313982999, 5.946260455307931, 0.060008133035217646, 61.9842415411915, 0.00605400853240079, 7.873007147284416, 0.03922315722232459, 0.016481649336439728, 0.19884735127220993, 0.7846709993913503, 4.357677886757324, '{"alpha": 0.275}', NULL),
	(4, '007', 'theta', 0, 0.1824122614781471, 11, -14.738258811152974, -1.339841710104816, -0.01352133835885594, 5.828860271277299, 0.05882336053582595, 63.478038273236876, 0.006199907843848608, 7.967310604792365, 0.03975962349567117, 0.028280266009629757, 0.2021575381771743, 0.769562195813196, 4.4762094889029385, '{"alpha": 0.3, "drift": 0.00685445613}', NULL),
	(4, 'FADING', 'combination', 1, 0, 12, 15633.496152160202, 1302.7913460133502, 1.025147288666243, 1302.7913460133502, 1.025147288666243, 1843593.097025194, 1.01641374138811, 1357.7897838123522, 0.3451110367381712, 0.9206290118931176, 0.01709950159790384, 0.06227148650897853, 5.837215280930764, NULL, NULL),
	(4, 'FADING', 'damped_trend', 0, 0.2615045535803285, 12, 10740.737929443207, 895.0614941202672, 0.7043106838979152, 895.0614941202672, 0.7043106838979152, 873120.5926106712, 0.4813707372035623, 934.409221171683, 0.26506635233742243, 0.9175537549302026, 0.05182556114841856, 0.030620683921378802, 4.0332356988993565, '{"alpha": 0.95, "beta": 0.5}', NULL),
	(4, 'FADING', 'gompertz', 0, 0.3735779336861836, 12, 7742.7276948924045, 645.2273079077004, 0.5077198488454036, 645.2273079077004, 0.5077198488454036, 423077.4583972003, 0.23325198118844676, 650.4440470918312, 0.19631786625615946, 0.9840237776954873, 3.103969626985916e-05, 0.01594518260824282, 2.5803841094808257, '{"K": 90387.3933, "a": 0.00506037954, "b": 0.885681054}', NULL),
	(4, 'FADING', 'holt_winters_add', 0, 0.00020673976079624992, 12, 22493.396144254275, 1874.4496786878562, 1.4749767963445428, 1874.4496786878562, 1.4749767963445428, 4134898.573940061, 2.2796612422667066, 2033.4450014544434, 0.4463741060800802, 0.8497334420914238, 0.008626302928660056, 0.14164025497991617, 5.492898199503689, '{"alpha": 0.6, "beta": 0.02, "gamma": 0.25}', NULL),
	(4, 'FADING', 'holt_winters_mul', 0, 0.0007420007442823067, 12, 24544.535791988645, 2045.3779826657203, 1.6094777568517145, 2045.3779826657203, 1.6094777568517145, 4777658.000296833, 2.6340287620897826, 2185.7854424203747, 0.46356102596870474, 0.8756531111506451, 0.004394859787874796, 0.11995202906148006, 6.577903181969401, '{"alpha": 0.6, "beta": 0.02, "gamma": 0.0}', NULL),
	(4, 'FADING', 'imapa', 0, 1.6525245846130523e-07, 12, 21975.553206623044, 1831.2961005519203, 1.4410198824015112, 1831.2961005519203, 1.4410198824015112, 3571598.9752043686, 1.9691016868001447, 1889.8674491096906, 0.42309863648824386, 0.9389759127996087, 0.003569000175775769, 0.05745508702461555, 3.153184918662638, '{"widest_bucket": 1.0}', NULL),
	(4, 'FADING', 'moving_average', 0, 2.8507720696067976e-14, 12, 27145.706176666667, 2262.1421813888887, 1.7800463066666667, 2262.1421813888887, 1.7800463066666667, 5275362.530917078, 2.908424302455935, 2296.8157372582327, 0.47043496806616536, 0.9700351812464502, 0.018357317754483505, 0.011607500999066333, 2.333722616784865, NULL, NULL),
	(4, 'FADING', 'naive', 0, 0.05813699229026674, 12, 17069.541248937992, 1422.4617707448326, 1.119314180258229, 1422.4617707448326, 1.119314180258229, 2226141.2756971004, 1.2273210322499213, 1492.025896456593, 0.367897529047594, 0.9089259119895309, 0.0110423070341358, 0.08003178097633332, 5.374609044495691, NULL, NULL),
	(4, 'FADING', 'seasonal_average', 0, 4.7512867826779965e-14, 12, 26775.400768689484, 2231.2833973907905, 1.7557639848320976, 2231.2833973907905, 1.7557639848320976, 5215187.110507054, 2.875248259273062, 2283.678416613656, 0.4690226671386819, 0.9546398804064642, 0.0009387458573023485, 0.044421373736233456, 2.553859222537475, NULL, NULL),
	(4, 'FADING', 'seasonal_naive', 0, 9.502573565355993e-15, 12, 27258.282720000003, 2271.52356, 1.7874283750819673, 2271.52356, 1.7874283750819673, 5539054.428234217, 3.053803490715165, 2353.519583142281, 0.4726603168271954, 0.931534317000738, 0.023195573910208885, 0.04527010908905315, 1.4398236443312118, NULL, NULL),
	(4, 'FADING', 'ses', 0, 0.1529158073427993, 12, 17276.59045837359, 1439.7158715311325, 1.1328911775982682, 1439.7158715311325, 1.1328911775982682, 2276089.6370689035, 1.2548586710814176, 1508.671480829708, 0.3704169574003876, 0.9106766961111118, 0.010546347761766975, 0.07877695612712123, 5.105194549847406, '{"alpha": 0.9}', NULL),
	(4, 'FADING', 'theta', 0, 0.1529158073427993, 12, 21116.102279372924, 1759.6751899477438, 1.3846624445490443, 1759.6751899477438, 1.3846624445490443, 3468320.690155776, 1.912162078879193, 1862.3427960920021, 0.42316279770219817, 0.8927827184223134, 0.0012554613475235983, 0.10596182023016303, 6.302935489339996, '{"alpha": 0.9, "drift": -18.9390936}', NULL),
	(4, 'NEW', 'combination', 1, 0, 12, 0.10622774391900691, 0.008852311993250575, 0.00011076928458707706, 4.2747341971937525, 0.053489896106699714, 29.860570377301645, 0.004661647319755159, 5.464482626681289, 0.034150278366416265, 2.624311144619512e-06, 0.07073239790414032, 0.9292649777847151, 2.9958650754800664, NULL, NULL),
	(4, 'NEW', 'damped_trend', 0, 0.12858953531479939, 12, 1.9463217740040193, 0.1621934811670016, 0.0020295326110573715, 4.333967940397609, 0.054231089973692706, 29.45590976714325, 0.00459847421137444, 5.4273298929716125, 0.0338854111305199, 0.0008930881965972913, 0.06878427834019277, 0.93032263346321, 2.9077274490508858, '{"alpha": 0.25, "beta": 0.2}', NULL),
	(4, 'NEW', 'gompertz', 0, 0.18369933616399914, 12, -3.789579108008283, -0.31579825900069025, -0.0039515944817604615, 4.1306293745957925, 0.05168670750276278, 29.655350710408683, 0.004629609696292352, 5.445672659131164, 0.034101773131586625, 0.0033629189336433466, 0.07001455693185783, 0.9266225241344987, 3.201151695939055, '{"K": 181077.537, "a": 0.15431539, "b": 0.99849769}', NULL),
	(4, 'NEW', 'holt_winters_add', 0, 0.012081439456993824, 12, -9.57050800160141, -0.7975423334667843, -0.009979674662775193, 4.800324480296067, 0.060066625405164546, 34.27429045382497, 0.005350689963780291, 5.854424861062355, 0.036771793662275384, 0.018558335278408607, 0.05560583460009654, 0.925835830121495, 2.686474514257427, '{"alpha": 0.25, "beta": 0.02, "gamma": 0.0}', NULL),
	(4, 'NEW', 'holt_winters_mul', 0, 0.01206777712623262, 12, -9.92896378387465, -0.8274136486562208, -0.010353455457637798, 4.807316709702346, 0.06015411941233383, 34.3549477214653, 0.005363281676891041, 5.861309386260488, 0.03682191815150503, 0.01992764918558869, 0.05527952015402076, 0.9247928306603906, 2.6771915433569067, '{"alpha": 0.25, "beta": 0.02, "gamma": 0.0}', NULL),
	(4, 'NEW', 'imapa', 0, 0.17932178174370111, 12, 2.7553928609754763, 0.22961607174795637, 0.0028731938070651474, 4.390417205600681, 0.05493744157164564, 29.834612597823156, 0.004657594951980406, 5.462106974220036, 0.03408816703321902, 0.0017671937328527453, 0.06749284821559352, 0.9307399580515537, 2.937683345645293, '{"widest_bucket": 1.0}', NULL),
	(4, 'NEW', 'moving_average', 0, 0.009673503760622353, 12, -5.954253333333398, -0.49618777777778317, -0.006208814737573929, 4.329521111111112, 0.054175446645811615, 32.12582032238521, 0.00501528411241004, 5.667964389653944, 0.03553291880968861, 0.00766368946677142, 0.05431363967133771, 0.9380226708618908, 2.589028705363735, NULL, NULL),
	(4, 'NEW', 'naive', 0, 0.032864206399741795, 12, 12.384016274514792, 1.032001356209566, 0.012913468482288625, 4.807300645019409, 0.06015391839440345, 31.04254185703631, 0.004846169387180919, 5.571583424578359, 0.03459802519062865, 0.03430862086369314, 0.06221290526524238, 0.9034784738710645, 2.5143269709257154, NULL, NULL),
	(4, 'NEW', 'seasonal_average', 0, 0.07838220781969449, 12, -7.101345823811982, -0.5917788186509986, -0.007404948721388928, 4.102927717060308, 0.051340075708783836, 29.933612556860613, 0.00467305021247515, 5.471161901905354, 0.03432072981384941, 0.011699295216664622, 0.07014632207964162, 0.9181543827036938, 2.868630758427375, NULL, NULL),
	(4, 'NEW', 'seasonal_naive', 0, 0.00601827307628621, 12, -6.454239999999999, -0.5378533333333332, -0.006730177267987485, 4.20452, 0.05261130344108445, 27.031887831466662, 0.0042200509188286255, 5.199219925283663, 0.03260573478384481, 0.010701665010648348, 0.10939046530949313, 0.8799078696798585, 1.7330733084278878, NULL, NULL),
	(4, 'NEW', 'ses', 0, 0.17798015739422796, 12, 4.837472623705466, 0.4031227186421222, 0.0050442884501621125, 4.480563484601531, 0.05606544506279288, 29.98655308770262, 0.004681314960287659, 5.475997907934463, 0.034137868075230074, 0.005419359998133948, 0.06655197299852128, 0.9280286670033449, 2.9457505113705107, '{"alpha": 0.35}', NULL),
	(4, 'NEW', 'theta', 0, 0.17932178174370111, 12, 0.47765984389928917, 0.03980498699160743, 0.0004980811719492065, 4.324024200135919, 0.054106663609625676, 30.223737485632032, 0.004718342719601186, 5.497611980272165, 0.03435035598616355, 5.242359553166637e-05, 0.06595767888903352, 0.9339898975154348, 2.9567789923359675, '{"alpha": 0.3, "drift": -0.00564093181}', NULL),
	(4, 'PROMOTED', 'combination', 1, 0, 11, -17.057276513183695, -1.5506615011985176, -0.007086529502776774, 10.174347306818364, 0.046496809461986706, 184.6955433052262, 0.0036607049443457226, 13.590273849530266, 0.03029660162006673, 0.013018998987568966, 0.07039908131654575, 0.9165819196958853, 2.08877656613532, NULL, NULL),
	(4, 'PROMOTED', 'damped_trend', 0, 0.13523914564810027, 11, -18.118866775934038, -1.6471697069030944, -0.007527572403794781, 9.76738242143211, 0.044636978245015876, 170.06143207927624, 0.003370653747861739, 13.040760410316427, 0.02907707000054109, 0.015954046782779348, 0.0780230659824185, 0.9060228872348022, 1.9169592017220807, '{"alpha": 0.1, "beta": 0.9}', NULL),
	(4, 'PROMOTED', 'gompertz', 0, 0.09745696595449505, 11, -40.92306665511401, -3.7202787868285467, -0.017001689511887835, 10.36840783888889, 0.047383666899783045, 200.5125022891306, 0.003974200434928326, 14.160243722801193, 0.031710642221800395, 0.06902549264369112, 0.07637388677266388, 0.854600620583645, 2.3579166444111994, '{"K": 436388.031, "a": 0.178307835, "b": 0.99849769}', NULL),
	(4, 'PROMOTED', 'holt_winters_add', 0, 0.010945063777098842, 11, -54.298412311408555, -4.936219301037141, -0.02255854271350584, 13.986182610997277, 0.06391691263854178, 292.74695042365306, 0.00580230681087406, 17.109849514933, 0.0384984205362056, 0.08323318467594491, 1.4493537815645777e-07, 0.916766670388677, 2.1723715501697396, '{"alpha": 0.25, "beta": 0.02, "gamma": 0.0}', NULL),
	(4, 'PROMOTED', 'holt_winters_mul', 0, 0.011110163895695208, 11, -55.12672822693375, -5.011520747903068, -0.022902670638526693, 13.908982975254217, 0.0635641099824663, 291.83716515051253, 0.0057842746732919715, 17.083242231804608, 0.038443157712516766, 0.08605943041459406, 2.2037420765246026e-05, 0.9139185321646407, 2.155771124383187, '{"alpha": 0.25, "beta": 0.02, "gamma": 0.0}', NULL),
	(4, 'PROMOTED', 'imapa', 0, 0.1949139319089901, 11, -0.6987691782750005, -0.06352447075227277, -0.0002903070952534277, 10.249881573698316, 0.04684200137543892, 177.8276167853459, 0.003524581180237455, 13.335202165147175, 0.029622582929291864, 2.2692529188126068e-05, 0.10094984009211332, 0.8990274673786987, 1.9423053432003645, '{"widest_bucket": 1.0}', NULL),
	(4, 'PROMOTED', 'moving_average', 0, 0.009012479757033943, 11, -8.701747494351224, -0.7910679540319294, -0.003615183836456678, 11.07045350126448, 0.05059201849352276, 218.9984115884886, 0.004340595088323147, 14.798594919399903, 0.03291193739753234, 0.0028575024967402852, 0.11229523557301717, 0.8848472619302425, 1.9045245437862761, NULL, NULL),
	(4, 'PROMOTED', 'seasonal_average', 0, 0.1461061211434795, 11, -10.591228120495487, -0.9628389200450442, -0.004400177864767547, 10.080300660630371, 0.04606701589818616, 176.2300447169631, 0.003492916962113833, 13.275166466638492, 0.029550087704081195, 0.005260503607329974, 0.09129157124497368, 0.9034479251476963, 1.887626082840353, NULL, NULL),
	(4, 'PROMOTED', 'seasonal_naive', 0, 0.008132223961427381, 11, -13.714295363962918, -1.2467541239966289, -0.005697671526365982, 11.519335424353143, 0.05264341074694, 212.80328846393712, 0.004217806430583865, 14.587778736460775, 0.0325508435650177, 0.007304378879304858, 0.0015405700462584714, 0.9911550510744366, 1.2458776404221195, NULL, NULL),
	(4, 'PROMOTED', 'ses', 0, 0.1921699720446896, 11, -0.7006982600455275, -0.06369984182232068, -0.00029110854177213436, 10.249848504524124, 0.046841850249175476, 177.8271376165745, 0.003524571683010509, 13.335184198824345, 0.029622554917717, 2.2818057483091808e-05, 0.10094801279941723, 0.8990291691430997, 1.9428923096724957, '{"alpha": 0.275}', NULL),
	(4, 'PROMOTED', 'theta', 0, 0.1949139319089901, 11, -22.417464319466347, -2.037951301769668, -0.009313445915856398, 10.218009529301135, 0.046696346000129826, 188.90225087773285, 0.0037440827830012152, 13.744171523876325, 0.030663183091413464, 0.021986215034954116, 0.09046488531419147, 0.8875488996508544, 2.0018727468907973, '{"alpha": 0.3, "drift": -0.064287478}', NULL),
	(4, 'Öl 5%', 'combination', 1, 0, 12, -2.682750768263147, -0.2235625640219289, -0.2980834186959052, 1.0240391807927076, 1.3653855743902767, 1.7705164749995117, 0.7868962111108941, 1.330607558598519, 0.6564472716468269, 0.02822917534956733, 0.9182531990430784, 0.05351762560735418, 1.0122426140482845, NULL, NULL),
	(4, 'Öl 5%', 'imapa', 0, 0.30713989110932804, 12, -1.6507999368238426, -0.1375666614019869, -0.1834222152026492, 1.068887610661805, 1.4251834808824067, 1.745238034384978, 0.7756613486155458, 1.321074575633404, 0.6251871341669492, 0.010843555982870805, 0.9252533166977096, 0.0639031273194196, 1.094121392509562, '{"widest_bucket": 4.0}', NULL),
	(4, 'Öl 5%', 'moving_average', 0, 0.04053771272727337, 12, -3.06818, -0.25568166666666664, -0.3409088888888889, 1.0056816666666666, 1.3409088888888887, 1.7787957093666666, 0.7905758708296297, 1.3337150030522513, 0.6686369520428347, 0.03675133368334932, 0.9213520422340266, 0.04189662408262407, 0.9609380489838466, NULL, NULL),
	(4, 'Öl 5%', 'seasonal_average', 0, 0.37304299398920665, 12, -3.1022415578098457, -0.2585201298174871, -0.34469350642331614, 1.0059084093130135, 1.3412112124173514, 1.7853536914646488, 0.7934905295398439, 1.3361712807363615, 0.6707673210631894, 0.03743384733252656, 0.9124359539159038, 0.050130198751569655, 0.9644102664136075, NULL, NULL),
	(4, 'Öl 5%', 'seasonal_naive', 0, 0, 12, -3, -0.25, -0.3333333333333333, 1.25, 1.6666666666666667, 3.75, 1.6666666666666667, 1.9364916731037085, 0.7107056860390376, 0.016666666666666666, 0.008736664091849955, 0.9745966692414834, 1, NULL, NULL),
	(4, 'Öl 5%', 'ses', 0, 0.1769086426712755, 12, -4.76761580763514, -0.39730131730292834, -0.5297350897372378, 0.9336465017830436, 1.2448620023773915, 1.8675053511025592, 0.8300023782678041, 1.3665669947362842, 0.7374591202492354, 0.0845236328974639, 0.8810841684903606, 0.03439219861217546, 0.890774776679245, '{"alpha": 0.2483008}', NULL),
	(4, 'Öl 5%', 'tsb', 0, 0.10237075950291646, 12, -0.7832758788200225, -0.06527298990166853, -0.08703065320222471, 1.1065301665414056, 1.4753735553885408, 1.7352613443721445, 0.7712272641653976, 1.317293188463428, 0.6027539938450145, 0.002455286187594346, 0.925687475042188, 0.07185723877021766, 1.1001586294438235, '{"size": 3.02618197, "chance": 0.245591185}', NULL),
	(5, 'NEW', 'combination', 1, 0, 12, 0.10622774391900691, 0.008852311993250575, 0.00011076928458707706, 4.2747341971937525, 0.053489896106699714, 29.860570377301645, 0.004661647319755159, 5.464482626681289, 0.034150278366416265, 2.624311144619512e-06, 0.07073239790414032, 0.9292649777847151, 2.9958650754800664, NULL, NULL),
	(5, 'NEW', 'damped_trend', 0, 0.12858953531479939, 12, 1.9463217740040193, 0.1621934811670016, 0.0020295326110573715, 4.333967940397609, 0.054231089973692706, 29.45590976714325, 0.00459847421137444, 5.4273298929716125, 0.0338854111305199, 0.0008930881965972913, 0.06878427834019277, 0.93032263346321, 2.9077274490508858, '{"alpha": 0.25, "beta": 0.2}', NULL),
	(5, 'NEW', 'gompertz', 0, 0.18369933616399914, 12, -3.789579108008283, -0.31579825900069025, -0.0039515944817604615, 4.1306293745957925, 0.05168670750276278, 29.655350710408683, 0.004629609696292352, 5.445672659131164, 0.034101773131586625, 0.0033629189336433466, 0.07001455693185783, 0.9266225241344987, 3.201151695939055, '{"K": 181077.537, "a": 0.15431539, "b": 0.99849769}', NULL),
	(5, 'NEW', 'holt_winters_add', 0, 0.012081439456993824, 12, -9.57050800160141, -0.7975423334667843, -0.009979674662775193, 4.800324480296067, 0.060066625405164546, 34.27429045382497, 0.005350689963780291, 5.854424861062355, 0.036771793662275384, 0.018558335278408607, 0.05560583460009654, 0.925835830121495, 2.686474514257427, '{"alpha": 0.25, "beta": 0.02, "gamma": 0.0}', NULL),
	(5, 'NEW', 'holt_winters_mul', 0, 0.01206777712623262, 12, -9.92896378387465, -0.8274136486562208, -0.010353455457637798, 4.807316709702346, 0.06015411941233383, 34.3549477214653, 0.005363281676891041, 5.861309386260488, 0.03682191815150503, 0.01992764918558869, 0.05527952015402076, 0.9247928306603906, 2.6771915433569067, '{"alpha": 0.25, "beta": 0.02, "gamma": 0.0}', NULL),
	(5, 'NEW', 'imapa', 0, 0.17932178174370111, 12, 2.7553928609754763, 0.22961607174795637, 0.0028731938070651474, 4.390417205600681, 0.05493744157164564, 29.834612597823156, 0.004657594951980406, 5.462106974220036, 0.03408816703321902, 0.0017671937328527453, 0.06749284821559352, 0.9307399580515537, 2.937683345645293, '{"widest_bucket": 1.0}', NULL),
	(5, 'NEW', 'moving_average', 0, 0.009673503760622353, 12, -5.954253333333398, -0.49618777777778317, -0.006208814737573929, 4.329521111111112, 0.054175446645811615, 32.12582032238521, 0.00501528411241004, 5.667964389653944, 0.03553291880968861, 0.00766368946677142, 0.05431363967133771, 0.9380226708618908, 2.589028705363735, NULL, NULL),
	(5, 'NEW', 'naive', 0, 0.032864206399741795, 12, 12.384016274514792, 1.032001356209566, 0.012913468482288625, 4.807300645019409, 0.06015391839440345, 31.04254185703631, 0.004846169387180919, 5.571583424578359, 0.03459802519062865, 0.03430862086369314, 0.06221290526524238, 0.9034784738710645, 2.5143269709257154, NULL, NULL),
	(5, 'NEW', 'seasonal_average', 0, 0.07838220781969449, 12, -7.101345823811982, -0.5917788186509986, -0.007404948721388928, 4.102927717060308, 0.051340075708783836, 29.933612556860613, 0.00467305021247515, 5.471161901905354, 0.03432072981384941, 0.011699295216664622, 0.07014632207964162, 0.9181543827036938, 2.868630758427375, NULL, NULL),
	(5, 'NEW', 'seasonal_naive', 0, 0.00601827307628621, 12, -6.454239999999999, -0.5378533333333332, -0.006730177267987485, 4.20452, 0.05261130344108445, 27.031887831466662, 0.0042200509188286255, 5.199219925283663, 0.03260573478384481, 0.010701665010648348, 0.10939046530949313, 0.8799078696798585, 1.7330733084278878, NULL, NULL),
	(5, 'NEW', 'ses', 0, 0.17798015739422796, 12, 4.837472623705466, 0.4031227186421222, 0.0050442884501621125, 4.480563484601531, 0.05606544506279288, 29.98655308770262, 0.004681314960287659, 5.475997907934463, 0.034137868075230074, 0.005419359998133948, 0.06655197299852128, 0.9280286670033449, 2.9457505113705107, '{"alpha": 0.35}', NULL),
	(5, 'NEW', 'theta', 0, 0.17932178174370111, 12, 0.47765984389928917, 0.03980498699160743, 0.0004980811719492065, 4.324024200135919, 0.054106663609625676, 30.223737485632032, 0.004718342719601186, 5.497611980272165, 0.03435035598616355, 5.242359553166637e-05, 0.06595767888903352, 0.9339898975154348, 2.9567789923359675, '{"alpha": 0.3, "drift": -0.00564093181}', NULL);
INSERT INTO public.forecaster_alert VALUES
	(3, '007', 'running_ahead', 'It has already sold 400 in 2025-01, where 79 had been forecast for the whole month. Check that the stock will last.', 320.751102, 1443.379957, 1443.379957, 50),
	(3, 'NEW', 'running_ahead', 'It has already sold 300 in 2025-01, where 79 had been forecast for the whole month. Check that the stock will last.', 221.47082, 2657.649836, 2657.649836, 50),
	(3, 'PROMOTED', 'fallback', 'Its forecast is a stand-in: check it before you order. Driver ''rain'' has no value for 2024-02, so the forecast is made without it.', 794.28596, 15885.719193, 15885.719193, 50),
	(4, '007', 'running_ahead', 'It has already sold 400 in 2025-01, where 79 had been forecast for the whole month. Check that the stock will last.', 320.754953, 1443.39729, 1443.39729, 50),
	(4, 'NEW', 'running_ahead', 'It has already sold 300 in 2025-01, where 79 had been forecast for the whole month. Check that the stock will last.', 221.202766, 2654.433194, 2654.433194, 50),
	(4, 'PROMOTED', 'fallback', 'Its forecast is a stand-in: check it before you order. Driver ''rain'' has no value for 2024-02, so the forecast is made without it.', 792.845011, 15856.900223, 15856.900223, 50),
	(5, 'NEW', 'running_ahead', 'It has already sold 300 in 2025-01, where 79 had been forecast for the whole month. Check that the stock will last.', 221.202766, 2654.433194, 2654.433194, 50);
INSERT INTO public.forecaster_archive VALUES
	('2024-11-01', 1),
	('2024-12-01', 2),
	('2025-01-01', 4);
INSERT INTO public.forecaster_batch VALUES
	(1, '2026-12-24 23:31:09.865183', 'override 007 2024-12 250', 'planner', NULL, NULL, NULL, NULL),
	(2, '2026-12-24 23:31:11.685087', 'override 007 2025-03 140.5', 'planner', NULL, NULL, NULL, NULL),
	(3, '2026-12-24 23:31:11.969646', 'override NEW 2027-01 0', 'planner', NULL, NULL, NULL, NULL),
	(4, '2026-12-24 23:31:14.693979', 'ann.xlsx', 'Ann', '5f637f0e8d6b863706b8dd9fbd7c5654', '17239b6e250110330eda64a29c610bf1', 'edd429f0e3eeeb3abca3ab12e66b094c', NULL),
	(6, '2026-12-24 23:31:14.983704', 'override --undo 5', 'planner', NULL, NULL, NULL, NULL),
	(5, '2026-12-24 23:31:14.844644', 'override FADING 2025-04 1', 'planner', NULL, NULL, NULL, 6);
INSERT INTO public.forecaster_change VALUES
	(1, '007', 'forecast', '2024-12-01', NULL, NULL, NULL, NULL, 250, NULL, 'planner', 'Fleet''s order: 10% more'),
	(2, '007', 'forecast', '2025-03-01', NULL, NULL, NULL, NULL, 140.5, NULL, 'planner', 'Fleet''s order: 10% more'),
	(3, 'NEW', 'forecast', '2027-01-01', NULL, NULL, NULL, NULL, 0, NULL, 'planner', 'Fleet''s order: 10% more'),
	(4, '007', 'lead_time_days', '1900-01-01', NULL, NULL, NULL, NULL, 60, NULL, 'Ann', NULL),
	(4, '007', 'service_level', '1900-01-01', NULL, NULL, NULL, NULL, 0.9, NULL, 'Ann', NULL),
	(4, 'NEW', 'phase', '1900-01-01', NULL, NULL, NULL, NULL, NULL, 'decline', 'Ann', NULL),
	(4, 'NEW', 'end_date', '1900-01-01', NULL, NULL, NULL, NULL, NULL, '2025-10-31', 'Ann', NULL),
	(4, 'PROMOTED', 'sold', '2024-06-01', NULL, NULL, NULL, NULL, 210, NULL, 'Ann', 'Leaflet, 2 × A4'),
	(4, 'PROMOTED', 'sold', '2024-07-01', NULL, NULL, NULL, NULL, NULL, '?', 'Ann', 'Leaflet, 2 × A4'),
	(4, 'PROMOTED', 'forecast', '2025-02-01', NULL, NULL, NULL, NULL, 300, NULL, 'Ann', 'Leaflet, 2 × A4'),
	(4, '007', 'forecast', '2025-05-01', NULL, NULL, NULL, NULL, 137.778638, NULL, 'Ann', NULL),
	(4, '007', 'seen:running_ahead', '2025-01-01', NULL, NULL, NULL, NULL, 320.751102, NULL, 'Ann', NULL),
	(5, 'FADING', 'forecast', '2025-04-01', NULL, NULL, NULL, NULL, 1, NULL, 'planner', NULL);
INSERT INTO public.forecaster_cleaning VALUES
	(3, '007', '2023-09-01', 900, 100, 'planner''s correction'),
	(3, '007', '2024-05-01', 5, 112, 'out of stock'),
	(3, '007', '2024-12-01', 103, 119.262656, 'closed days'),
	(3, 'FADING', '2024-08-01', 1114, 1383, 'out of stock'),
	(3, 'FADING', '2024-12-01', 546, 632.207864, 'closed days'),
	(3, 'NEW', '2024-12-01', 82, 94.946969, 'closed days'),
	(3, 'PROMOTED', '2022-01-01', 203, 209.994931, 'driver price'),
	(3, 'PROMOTED', '2022-02-01', 172, 206.183095, 'driver price'),
	(3, 'PROMOTED', '2022-03-01', 233, 210.43505, 'driver price'),
	(3, 'PROMOTED', '2022-04-01', 174, 193.516099, 'driver price'),
	(3, 'PROMOTED', '2022-05-01', 219, 215.115023, 'driver price'),
	(3, 'PROMOTED', '2022-06-01', 209, 211.254081, 'driver price'),
	(3, 'PROMOTED', '2022-07-01', 235, 203.334689, 'driver price'),
	(3, 'PROMOTED', '2022-08-01', 244, 212.478774, 'driver price'),
	(3, 'PROMOTED', '2022-09-01', 316, 220.832314, 'event promotion'),
	(3, 'PROMOTED', '2022-10-01', 228, 210.643016, 'driver price'),
	(3, 'PROMOTED', '2022-11-01', 221, 208.843235, 'driver price'),
	(3, 'PROMOTED', '2022-12-01', 164, 202.099867, 'driver price'),
	(3, 'PROMOTED', '2023-01-01', 213, 201.828777, 'driver price'),
	(3, 'PROMOTED', '2023-02-01', 223, 207.147037, 'driver price'),
	(3, 'PROMOTED', '2023-03-01', 159, 193.921358, 'driver price'),
	(3, 'PROMOTED', '2023-04-01', 243, 212.576107, 'driver price'),
	(3, 'PROMOTED', '2023-05-01', 390, 193.668529, 'event promotion'),
	(3, 'PROMOTED', '2023-06-01', 199, 204.945468, 'driver price'),
	(3, 'PROMOTED', '2023-07-01', 209, 201.094957, 'driver price'),
	(3, 'PROMOTED', '2023-08-01', 187, 203.271917, 'driver price'),
	(3, 'PROMOTED', '2023-09-01', 234, 207.713817, 'driver price'),
	(3, 'PROMOTED', '2023-10-01', 161, 195.854216, 'driver price'),
	(3, 'PROMOTED', '2023-11-01', 202, 216.308829, 'driver price'),
	(3, 'PROMOTED', '2023-12-01', 169, 205.941849, 'driver price'),
	(3, 'PROMOTED', '2024-01-01', 210, 185.224386, 'driver price'),
	(3, 'PROMOTED', '2024-02-01', 178, 189.93555, 'driver price'),
	(3, 'PROMOTED', '2024-03-01', 370, 200.130896, 'event promotion'),
	(3, 'PROMOTED', '2024-04-01', 191, 202.908712, 'driver price'),
	(3, 'PROMOTED', '2024-05-01', 241, 208.717642, 'driver price'),
	(3, 'PROMOTED', '2024-06-01', 234, 209.23308, 'driver price'),
	(3, 'PROMOTED', '2024-07-01', 174, 214.42303, 'driver price'),
	(3, 'PROMOTED', '2024-08-01', 203, 198.329344, 'driver price'),
	(3, 'PROMOTED', '2024-10-01', 177, 214.574064, 'driver price'),
	(3, 'PROMOTED', '2024-11-01', 210, 213.213122, 'driver price'),
	(3, 'PROMOTED', '2024-12-01', 214, 246.464274, 'closed days'),
	(3, 'Öl 5%', '2024-12-01', 3, 3.47367, 'closed days'),
	(4, 'PROMOTED', '2022-01-01', 203, 210.077511, 'driver price'),
	(4, 'PROMOTED', '2022-02-01', 172, 207.656739, 'driver price'),
	(4, 'PROMOTED', '2022-03-01', 233, 210.798683, 'driver price'),
	(4, 'PROMOTED', '2022-04-01', 174, 194.042667, 'driver price'),
	(4, 'PROMOTED', '2022-05-01', 219, 215.110797, 'driver price'),
	(4, 'PROMOTED', '2022-06-01', 209, 211.269029, 'driver price'),
	(4, 'PROMOTED', '2022-07-01', 235, 204.122404, 'driver price'),
	(4, 'PROMOTED', '2022-08-01', 244, 213.221479, 'driver price'),
	(4, 'PROMOTED', '2022-09-01', 316, 221.959991, 'event promotion'),
	(4, 'PROMOTED', '2022-10-01', 228, 210.843652, 'driver price'),
	(4, 'PROMOTED', '2022-11-01', 221, 208.928133, 'driver price'),
	(4, 'PROMOTED', '2022-12-01', 164, 203.975025, 'driver price'),
	(4, 'PROMOTED', '2023-01-01', 213, 201.899562, 'driver price'),
	(4, 'PROMOTED', '2023-02-01', 223, 207.310724, 'driver price'),
	(4, 'PROMOTED', '2023-03-01', 159, 195.562334, 'driver price'),
	(4, 'PROMOTED', '2023-04-01', 243, 213.266399, 'driver price'),
	(4, 'PROMOTED', '2023-05-01', 390, 193.846613, 'event promotion'),
	(4, 'PROMOTED', '2023-06-01', 199, 205.008808, 'driver price'),
	(4, 'PROMOTED', '2023-07-01', 209, 201.120114, 'driver price'),
	(4, 'PROMOTED', '2023-08-01', 187, 203.632721, 'driver price'),
	(4, 'PROMOTED', '2023-09-01', 234, 208.231368, 'driver price'),
	(4, 'PROMOTED', '2023-10-01', 161, 197.470901, 'driver price'),
	(4, 'PROMOTED', '2023-11-01', 202, 216.580178, 'driver price'),
	(4, 'PROMOTED', '2023-12-01', 169, 207.667732, 'driver price'),
	(4, 'PROMOTED', '2024-01-01', 210, 185.743727, 'driver price'),
	(4, 'PROMOTED', '2024-02-01', 178, 190.154688, 'driver price'),
	(4, 'PROMOTED', '2024-03-01', 370, 199.619105, 'event promotion'),
	(4, 'PROMOTED', '2024-04-01', 191, 203.115861, 'driver price'),
	(4, 'PROMOTED', '2024-05-01', 241, 209.514205, 'driver price'),
	(4, 'PROMOTED', '2024-06-01', 234, 210, 'planner''s correction'),
	(4, 'PROMOTED', '2024-07-01', 174, 207, 'planner''s correction'),
	(4, 'PROMOTED', '2024-08-01', 203, 198.329344, 'driver price'),
	(4, 'PROMOTED', '2024-10-01', 177, 216.288874, 'driver price'),
	(4, 'PROMOTED', '2024-11-01', 210, 213.239102, 'driver price'),
	(4, 'PROMOTED', '2024-12-01', 214, 246.461436, 'closed days'),
	(5, 'NEW', '2024-12-01', 82, 94.946969, 'closed days');
INSERT INTO public.forecaster_edit VALUES
	('007', 'lead_time_days', '1900-01-01', 60, NULL, 'Ann', NULL),
	('007', 'service_level', '1900-01-01', 0.9, NULL, 'Ann', NULL),
	('NEW', 'phase', '1900-01-01', NULL, 'decline', 'Ann', NULL),
	('NEW', 'end_date', '1900-01-01', NULL, '2025-10-31', 'Ann', NULL),
	('PROMOTED', 'sold', '2024-06-01', 210, NULL, 'Ann', 'Leaflet, 2 × A4'),
	('PROMOTED', 'sold', '2024-07-01', NULL, '?', 'Ann', 'Leaflet, 2 × A4'),
	('007', 'seen:running_ahead', '2025-01-01', 320.751102, NULL, 'Ann', NULL);
INSERT INTO public.forecaster_forecast VALUES
	(1, '007', '2024-11-01', 94.556798, 95, 92, 99.550092, 92, 102.292333, 0, 91.583333, NULL, NULL, 92, 94.556798, 89.631361, 99.550092, 87.121389, 102.292333, 0),
	(1, '007', '2024-12-01', 89.37267, 89, 83.167968, 95.757112, 80.003209, 99.261938, 1, 91.583333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, -14.111038),
	(1, '007', '2025-01-01', 76.615683, 77, 72.133338, 81.167511, 69.860158, 83.678523, 2, 91.583333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(1, '007', '2025-02-01', 69.480343, 69, 65.18807, 73.842942, 63.016662, 76.255059, 3, 91.583333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(1, '007', '2025-03-01', 89.253456, 89, 84.037254, 94.55043, 81.391783, 97.472376, 4, 91.583333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(1, '007', '2025-04-01', 99.140799, 99, 93.401221, 104.968404, 90.489105, 108.181828, 5, 91.583333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(1, '007', '2025-05-01', 111.961152, 112, 105.568666, 118.450306, 102.32333, 122.026528, 6, 91.583333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(1, '007', '2025-06-01', 120.794965, 121, 113.903523, 127.790538, 110.404759, 131.645729, 7, 91.583333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(1, '007', '2025-07-01', 132.021761, 132, 124.522362, 139.633978, 120.714233, 143.828276, 8, 91.583333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(1, '007', '2025-08-01', 118.97194, 119, 111.889608, 126.166015, 108.300649, 130.137457, 9, 91.583333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(1, '007', '2025-09-01', 100.115237, 100, 93.749768, 106.5881, 90.533958, 110.171501, 10, 91.583333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(1, '007', '2025-10-01', 93.086926, 93, 86.939148, 99.342519, 83.839118, 102.811575, 11, 91.583333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(1, 'FADING', '2024-11-01', 731.841886, 732, 573, 1087.12495, 573, 1338.823926, 0, 1612.666667, NULL, NULL, 573, 731.841886, 417.939533, 1087.12495, 306.625606, 1338.823926, 0),
	(1, 'FADING', '2024-12-01', 624.782984, 625, 317.460156, 979.757017, 216.598487, 1241.485263, 1, 1612.666667, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, -98.646899),
	(1, 'FADING', '2025-01-01', 519.938494, 520, 193.237508, 918.927597, 109.277453, 1244.692881, 2, 1612.666667, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(1, 'FADING', '2025-02-01', 454.857193, 455, 132.852049, 863.459009, 64.360431, 1219.008806, 3, 1612.666667, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(1, 'FADING', '2025-03-01', 498.005129, 498, 142.228993, 951.011862, 67.898917, 1347.374214, 4, 1612.666667, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(1, 'FADING', '2025-04-01', 503.169926, 503, 130.066017, 985.424106, 58.13727, 1417.486919, 5, 1612.666667, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(1, 'FADING', '2025-05-01', 512.382651, 512, 121.223887, 1024.588335, 51.073618, 1492.77997, 6, 1612.666667, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(1, 'FADING', '2025-06-01', 510.624108, 511, 108.16468, 1046.0272, 42.293193, 1547.248032, 7, 1612.666667, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(1, 'FADING', '2025-07-01', 510.385355, 510, 97.167644, 1068.324927, 35.322844, 1602.237436, 8, 1612.666667, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(1, 'FADING', '2025-08-01', 457.723217, 458, 67.093759, 1003.79804, 20.34821, 1553.062819, 9, 1612.666667, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(1, 'FADING', '2025-09-01', 373.421258, 373, 33.241547, 878.458277, 7.085336, 1430.417677, 10, 1612.666667, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(1, 'FADING', '2025-10-01', 335.121817, 335, 19.89134, 823.878604, 3.173415, 1390.448912, 11, 1612.666667, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(1, 'NEW', '2024-11-01', 83.527481, 84, 82, 87.863657, 82, 90.243571, 0, 81.125, NULL, NULL, 82, 83.527481, 79.249246, 87.863657, 77.067662, 90.243571, 0),
	(1, 'NEW', '2024-12-01', 72.472308, 72, 67.429248, 77.661267, 64.857237, 80.510056, 1, 81.125, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, -11.442643),
	(1, 'NEW', '2025-01-01', 76.642812, 77, 72.438954, 80.907702, 70.30113, 83.254434, 2, 81.125, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(1, 'NEW', '2025-02-01', 77.54268, 78, 73.220524, 81.928619, 71.02401, 84.343456, 3, 81.125, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(1, 'NEW', '2025-03-01', 79.248094, 79, 74.776035, 83.786981, 72.504524, 86.287236, 4, 81.125, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(1, 'NEW', '2025-04-01', 79.863705, 80, 75.28448, 84.512476, 72.960125, 87.074881, 5, 81.125, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(1, 'NEW', '2025-05-01', 81.386381, 81, 76.66342, 86.181953, 74.267359, 88.826554, 6, 81.125, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(1, 'NEW', '2025-06-01', 122.875561, 123, 101.199724, 148.46067, 91.110035, 163.893545, 7, 81.125, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 40.95852),
	(1, 'NEW', '2025-07-01', 82.731616, 83, 77.790629, 87.750818, 75.28716, 90.52201, 8, 81.125, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(1, 'NEW', '2025-08-01', 80.387729, 80, 75.46848, 85.386801, 72.978796, 88.149709, 9, 81.125, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(1, 'NEW', '2025-09-01', 80.944547, 81, 75.92429, 86.047387, 73.385075, 88.86927, 10, 81.125, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(1, 'NEW', '2025-10-01', 82.407467, 82, 77.246107, 87.654583, 74.63673, 90.557486, 11, 81.125, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(1, 'OLD', '2024-11-01', 0, 0, 0, 0, 0, 0, 0, 13.083333, NULL, NULL, 0, NULL, NULL, NULL, NULL, NULL, 0),
	(1, 'OLD', '2024-12-01', 0, 0, 0, 0, 0, 0, 1, 13.083333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(1, 'OLD', '2025-01-01', 0, 0, 0, 0, 0, 0, 2, 13.083333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(1, 'OLD', '2025-02-01', 0, 0, 0, 0, 0, 0, 3, 13.083333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(1, 'OLD', '2025-03-01', 0, 0, 0, 0, 0, 0, 4, 13.083333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(1, 'OLD', '2025-04-01', 0, 0, 0, 0, 0, 0, 5, 13.083333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(1, 'OLD', '2025-05-01', 0, 0, 0, 0, 0, 0, 6, 13.083333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(1, 'OLD', '2025-06-01', 0, 0, 0, 0, 0, 0, 7, 13.083333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(1, 'OLD', '2025-07-01', 0, 0, 0, 0, 0, 0, 8, 13.083333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(1, 'OLD', '2025-08-01', 0, 0, 0, 0, 0, 0, 9, 13.083333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(1, 'OLD', '2025-09-01', 0, 0, 0, 0, 0, 0, 10, 13.083333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(1, 'OLD', '2025-10-01', 0, 0, 0, 0, 0, 0, 11, 13.083333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(1, 'PROMOTED', '2024-11-01', 210, 210, 210, 218.048541, 210, 223.50838, 0, 212.666667, NULL, NULL, 210, 208.067525, 198.208024, 218.048541, 193.162394, 223.50838, 3.588605),
	(1, 'PROMOTED', '2024-12-01', 179.789038, 180, 167.554454, 192.40416, 161.309357, 199.325547, 1, 212.666667, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, -20.660315),
	(1, 'PROMOTED', '2025-01-01', 158.727019, 159, 146.253628, 171.733903, 139.928684, 178.919374, 2, 212.666667, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, -29.209019),
	(1, 'PROMOTED', '2025-02-01', 214.045597, 214, 199.886859, 228.554101, 192.654755, 236.506514, 3, 212.666667, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 24.139024),
	(1, 'PROMOTED', '2025-03-01', 393.21169, 393, 322.325552, 477.73773, 289.562238, 529.064929, 4, 212.666667, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 200.565684),
	(1, 'PROMOTED', '2025-04-01', 180.717099, 181, 169.811965, 191.80568, 164.243103, 197.883543, 5, 212.666667, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, -14.773202),
	(1, 'PROMOTED', '2025-05-01', 229.117421, 229, 212.089827, 246.684332, 203.427889, 256.352911, 6, 212.666667, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 30.704413),
	(1, 'PROMOTED', '2025-06-01', 209.627901, 210, 197.483707, 221.952376, 191.303091, 228.729112, 7, 212.666667, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 8.68091),
	(1, 'PROMOTED', '2025-07-01', 241.636805, 242, 220.789858, 263.432833, 210.261549, 275.520236, 8, 212.666667, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 40.14855),
	(1, 'PROMOTED', '2025-08-01', 167.080905, 167, 153.142576, 181.572063, 146.088374, 189.589258, 9, 212.666667, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, -30.423593),
	(1, 'PROMOTED', '2025-09-01', 177.884658, 178, 164.944621, 191.147656, 158.363651, 198.446363, 10, 212.666667, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, -22.942494),
	(1, 'PROMOTED', '2025-10-01', 169.027953, 169, 154.792918, 183.806918, 147.591044, 191.984907, 11, 212.666667, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, -30.292762),
	(1, 'Öl 5%', '2024-11-01', 0.487916, 0, 0, 2, 0, 5, 0, 0.5, NULL, NULL, 0, NULL, NULL, NULL, NULL, NULL, 0),
	(1, 'Öl 5%', '2024-12-01', 0.417083, 0, 0, 1, 0, 4, 1, 0.5, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, -0.065853),
	(1, 'Öl 5%', '2025-01-01', 0.441444, 0, 0, 1, 0, 4, 2, 0.5, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(1, 'Öl 5%', '2025-02-01', 0.436737, 0, 0, 1, 0, 4, 3, 0.5, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(1, 'Öl 5%', '2025-03-01', 0.443156, 0, 0, 1, 0, 4, 4, 0.5, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(1, 'Öl 5%', '2025-04-01', 0.470498, 0, 0, 2, 0, 4, 5, 0.5, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(1, 'Öl 5%', '2025-05-01', 0.484033, 0, 0, 2, 0, 5, 6, 0.5, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(1, 'Öl 5%', '2025-06-01', 0.517078, 1, 0, 2, 0, 5, 7, 0.5, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(1, 'Öl 5%', '2025-07-01', 0.546927, 1, 0, 2, 0, 5, 8, 0.5, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(1, 'Öl 5%', '2025-08-01', 0.494384, 0, 0, 2, 0, 5, 9, 0.5, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(1, 'Öl 5%', '2025-09-01', 0.481789, 0, 0, 2, 0, 5, 10, 0.5, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(1, 'Öl 5%', '2025-10-01', 0.457619, 0, 0, 1, 0, 4, 11, 0.5, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(1, 'PLANNED', '2024-11-01', 0, 0, 0, 0, 0, 0, 0, 0, NULL, NULL, 0, NULL, NULL, NULL, NULL, NULL, 0),
	(1, 'PLANNED', '2024-12-01', 0, 0, 0, 0, 0, 0, 1, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(1, 'PLANNED', '2025-01-01', 0, 0, 0, 0, 0, 0, 2, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(1, 'PLANNED', '2025-02-01', 0, 0, 0, 0, 0, 0, 3, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(1, 'PLANNED', '2025-03-01', 0, 0, 0, 0, 0, 0, 4, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(1, 'PLANNED', '2025-04-01', 1635.192456, 1635, 442.605125, 3166.096413, 203.963992, 4522.958997, 5, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(1, 'PLANNED', '2025-05-01', 1886.39944, 1886, 510.6793, 3652.346864, 235.358338, 5217.474672, 6, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(1, 'PLANNED', '2025-06-01', 2016.506032, 2017, 545.936681, 3904.188541, 251.618287, 5577.182292, 7, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(1, 'PLANNED', '2025-07-01', 2040.317848, 2040, 552.389407, 3950.280038, 254.594147, 5643.015171, 8, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(1, 'PLANNED', '2025-08-01', 1966.897052, 1967, 532.493221, 3808.162594, 245.418451, 5440.027611, 9, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(1, 'PLANNED', '2025-09-01', 1649.710963, 1650, 446.539471, 3194.199255, 205.778427, 4563.098527, 10, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(1, 'PLANNED', '2025-10-01', 1474.034705, 1474, 398.933253, 2854.150342, 183.823469, 4077.403757, 11, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(2, '007', '2024-12-01', 103, 103, 103, 103, 103, 103, 0, 91.333333, 250, 250, 103, 88.954417, 82.835841, 95.2512, 79.713848, 98.706765, -14.045001),
	(2, '007', '2025-01-01', 76.289962, 76, 71.91387, 80.732544, 69.692661, 83.181338, 1, 91.333333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(2, '007', '2025-02-01', 69.208643, 69, 65.022054, 73.462375, 62.90205, 75.812196, 2, 91.333333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(2, '007', '2025-03-01', 88.870174, 89, 83.767977, 94.049962, 81.178312, 96.905211, 3, 91.333333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(2, '007', '2025-04-01', 98.692651, 99, 93.074509, 104.395494, 90.221928, 107.538001, 4, 91.333333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(2, '007', '2025-05-01', 111.524915, 112, 105.260459, 117.882545, 102.077906, 121.384022, 5, 91.333333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(2, '007', '2025-06-01', 120.279479, 120, 113.525873, 127.133494, 110.094759, 130.9083, 6, 91.333333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(2, '007', '2025-07-01', 131.47028, 131, 124.118714, 138.930687, 120.383162, 143.038797, 7, 91.333333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(2, '007', '2025-08-01', 118.5109, 119, 111.568644, 125.560912, 108.048142, 129.450247, 8, 91.333333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(2, '007', '2025-09-01', 99.828893, 100, 93.589357, 106.17188, 90.434587, 109.680744, 9, 91.333333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(2, '007', '2025-10-01', 92.927579, 93, 86.898854, 99.060127, 83.856156, 102.458186, 10, 91.333333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(2, '007', '2025-11-01', 92.791638, 93, 86.668388, 99.022183, 83.580599, 102.477219, 11, 91.333333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(2, 'FADING', '2024-12-01', 563.569384, 564, 546, 843.630293, 546, 1042.580945, 0, 1431.916667, NULL, NULL, 546, 563.569384, 316.514785, 843.630293, 229.238266, 1042.580945, -88.981892),
	(2, 'FADING', '2025-01-01', 461.05547, 461, 187.371366, 790.348477, 112.047165, 1052.284588, 1, 1431.916667, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(2, 'FADING', '2025-02-01', 396.673281, 397, 123.308083, 740.223251, 62.209413, 1034.529633, 2, 1431.916667, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(2, 'FADING', '2025-03-01', 427.183429, 427, 124.770013, 810.924368, 60.445313, 1144.840673, 3, 1431.916667, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(2, 'FADING', '2025-04-01', 423.905804, 424, 107.761824, 833.549266, 47.635666, 1201.973948, 4, 1431.916667, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(2, 'FADING', '2025-05-01', 425.148321, 425, 95.271182, 860.499719, 38.698819, 1263.195227, 5, 1431.916667, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(2, 'FADING', '2025-06-01', 415.533684, 416, 79.559172, 868.824218, 29.034334, 1302.100127, 6, 1431.916667, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(2, 'FADING', '2025-07-01', 407.341709, 407, 66.608084, 876.92899, 21.80031, 1339.804261, 7, 1431.916667, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(2, 'FADING', '2025-08-01', 357.275209, 357, 41.114484, 812.77653, 10.51704, 1290.585163, 8, 1431.916667, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(2, 'FADING', '2025-09-01', 285.123612, 285, 16.814549, 701.402357, 2.670159, 1184.385422, 9, 1431.916667, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(2, 'FADING', '2025-10-01', 250.736831, 251, 8.204989, 648.231618, 0.85523, 1145.737142, 10, 1431.916667, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(2, 'FADING', '2025-11-01', 240.136707, 240, 5.434287, 636.43065, 0, 1154.263741, 11, 1431.916667, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(2, 'NEW', '2024-12-01', 82, 82, 82, 82, 82, 82, 0, 81.222222, NULL, NULL, 82, 72.245585, 67.2321, 77.40434, 64.674886, 80.236263, -11.406845),
	(2, 'NEW', '2025-01-01', 76.440627, 76, 72.266698, 80.674876, 70.1437, 83.004349, 1, 81.222222, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(2, 'NEW', '2025-02-01', 77.386103, 77, 73.086963, 81.748472, 70.901842, 84.150022, 2, 81.222222, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(2, 'NEW', '2025-03-01', 79.009379, 79, 74.558243, 83.526917, 72.297199, 86.015249, 3, 81.222222, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(2, 'NEW', '2025-04-01', 79.555006, 80, 74.994819, 84.184429, 72.680099, 86.73614, 4, 81.222222, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(2, 'NEW', '2025-05-01', 81.046548, 81, 76.33892, 85.82662, 73.950736, 88.462773, 5, 81.222222, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(2, 'NEW', '2025-06-01', 122.222518, 122, 100.656526, 147.676403, 90.617642, 163.029747, 6, 81.222222, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 40.740839),
	(2, 'NEW', '2025-07-01', 82.321709, 82, 77.390242, 87.331483, 74.891938, 90.097819, 7, 81.222222, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(2, 'NEW', '2025-08-01', 79.991254, 80, 75.078529, 84.983991, 72.592563, 87.743824, 8, 81.222222, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(2, 'NEW', '2025-09-01', 80.720906, 81, 75.695474, 85.829326, 73.154095, 88.65476, 9, 81.222222, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(2, 'NEW', '2025-10-01', 82.333741, 82, 77.155816, 87.598056, 74.538576, 90.510997, 10, 81.222222, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(2, 'NEW', '2025-11-01', 82.397686, 82, 77.137464, 87.747022, 74.480541, 90.708965, 11, 81.222222, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(2, 'OLD', '2024-12-01', 0, 0, 0, 0, 0, 0, 0, 9.583333, NULL, NULL, 0, NULL, NULL, NULL, NULL, NULL, 0),
	(2, 'OLD', '2025-01-01', 0, 0, 0, 0, 0, 0, 1, 9.583333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(2, 'OLD', '2025-02-01', 0, 0, 0, 0, 0, 0, 2, 9.583333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(2, 'OLD', '2025-03-01', 0, 0, 0, 0, 0, 0, 3, 9.583333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(2, 'OLD', '2025-04-01', 0, 0, 0, 0, 0, 0, 4, 9.583333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(2, 'OLD', '2025-05-01', 0, 0, 0, 0, 0, 0, 5, 9.583333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(2, 'OLD', '2025-06-01', 0, 0, 0, 0, 0, 0, 6, 9.583333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(2, 'OLD', '2025-07-01', 0, 0, 0, 0, 0, 0, 7, 9.583333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(2, 'OLD', '2025-08-01', 0, 0, 0, 0, 0, 0, 8, 9.583333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(2, 'OLD', '2025-09-01', 0, 0, 0, 0, 0, 0, 9, 9.583333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(2, 'OLD', '2025-10-01', 0, 0, 0, 0, 0, 0, 10, 9.583333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(2, 'OLD', '2025-11-01', 0, 0, 0, 0, 0, 0, 11, 9.583333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(2, 'PROMOTED', '2024-12-01', 214, 214, 214, 214, 214, 214, 0, 213.333333, NULL, NULL, 214, 180.911118, 169.110648, 193.071546, 163.078094, 199.734072, -25.316503),
	(2, 'PROMOTED', '2025-01-01', 158.55299, 159, 145.471345, 172.318088, 138.864503, 179.955868, 1, 213.333333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, -34.399585),
	(2, 'PROMOTED', '2025-02-01', 214.870242, 215, 202.1606, 227.832144, 195.647971, 234.914621, 2, 213.333333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 19.852778),
	(2, 'PROMOTED', '2025-03-01', 395.142743, 395, 324.722952, 479.130627, 292.173784, 530.114328, 3, 213.333333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 197.603965),
	(2, 'PROMOTED', '2025-04-01', 180.856508, 181, 169.886848, 192.047151, 164.271126, 198.167223, 4, 213.333333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, -19.542956),
	(2, 'PROMOTED', '2025-05-01', 229.421486, 229, 214.22467, 245.014565, 206.460943, 253.560653, 5, 213.333333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 26.091326),
	(2, 'PROMOTED', '2025-06-01', 209.753307, 210, 198.810518, 220.84453, 193.229504, 226.931023, 6, 213.333333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 4.173275),
	(2, 'PROMOTED', '2025-07-01', 241.828894, 242, 223.103743, 261.288194, 213.597961, 272.024237, 7, 213.333333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 35.255826),
	(2, 'PROMOTED', '2025-08-01', 166.569982, 167, 152.345711, 181.490728, 145.164041, 189.769851, 8, 213.333333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, -35.794172),
	(2, 'PROMOTED', '2025-09-01', 178.201919, 178, 165.174008, 191.636507, 158.542273, 199.026022, 9, 213.333333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, -28.16495),
	(2, 'PROMOTED', '2025-10-01', 169.329125, 169, 154.835733, 184.508556, 147.51627, 192.928051, 10, 213.333333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, -35.863581),
	(2, 'PROMOTED', '2025-11-01', 243.836193, 244, 224.54242, 263.854212, 214.75454, 274.903715, 11, 213.333333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 35.163445),
	(2, 'Öl 5%', '2024-12-01', 3, 3, 3, 3, 3, 4, 0, 0.5, NULL, NULL, 3, 0.405267, 0, 1, 0, 4, -0.063988),
	(2, 'Öl 5%', '2025-01-01', 0.428321, 0, 0, 1, 0, 4, 1, 0.5, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(2, 'Öl 5%', '2025-02-01', 0.424408, 0, 0, 1, 0, 4, 2, 0.5, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(2, 'Öl 5%', '2025-03-01', 0.431798, 0, 0, 1, 0, 4, 3, 0.5, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(2, 'Öl 5%', '2025-04-01', 0.458952, 0, 0, 1, 0, 5, 4, 0.5, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(2, 'Öl 5%', '2025-05-01', 0.473496, 0, 0, 1, 0, 5, 5, 0.5, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(2, 'Öl 5%', '2025-06-01', 0.505743, 1, 0, 2, 0, 5, 6, 0.5, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(2, 'Öl 5%', '2025-07-01', 0.53478, 1, 0, 2, 0, 5, 7, 0.5, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(2, 'Öl 5%', '2025-08-01', 0.48467, 0, 0, 1, 0, 5, 8, 0.5, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(2, 'Öl 5%', '2025-09-01', 0.470946, 0, 0, 1, 0, 5, 9, 0.5, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(2, 'Öl 5%', '2025-10-01', 0.447044, 0, 0, 1, 0, 4, 10, 0.5, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(2, 'Öl 5%', '2025-11-01', 0.461524, 0, 0, 1, 0, 5, 11, 0.5, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(2, 'PLANNED', '2024-12-01', 0, 0, 0, 0, 0, 0, 0, 0, NULL, NULL, 0, NULL, NULL, NULL, NULL, NULL, 0),
	(2, 'PLANNED', '2025-01-01', 0, 0, 0, 0, 0, 0, 1, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(2, 'PLANNED', '2025-02-01', 0, 0, 0, 0, 0, 0, 2, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(2, 'PLANNED', '2025-03-01', 0, 0, 0, 0, 0, 0, 3, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(2, 'PLANNED', '2025-04-01', 1461.92487, 1462, 395.651629, 2830.70986, 182.310056, 4043.923516, 4, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(2, 'PLANNED', '2025-05-01', 1590.245646, 1590, 430.425062, 3079.094822, 198.34681, 4398.693881, 5, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(2, 'PLANNED', '2025-06-01', 1802.350141, 1802, 487.902915, 3489.656287, 224.854358, 4985.102331, 6, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(2, 'PLANNED', '2025-07-01', 1823.633107, 1824, 493.670352, 3530.8528, 227.514176, 5043.943662, 7, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(2, 'PLANNED', '2025-08-01', 1758.009707, 1758, 475.887172, 3403.828434, 219.312955, 4862.513674, 8, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(2, 'PLANNED', '2025-09-01', 1474.509245, 1475, 399.061848, 2855.068888, 183.882774, 4078.715724, 9, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(2, 'PLANNED', '2025-10-01', 1317.490062, 1317, 356.511489, 2551.133657, 164.259475, 3644.602435, 10, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(2, 'PLANNED', '2025-11-01', 1348.315647, 1348, 364.86486, 2610.801407, 168.111868, 3729.826392, 11, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(3, '007', '2025-01-01', 400, 400, 400, 400, 400, 400, 0, 91.25, NULL, NULL, 400, 79.248898, 73.97995, 84.610881, 71.323967, 87.585298, 0),
	(3, '007', '2025-02-01', 71.914835, 72, 66.766571, 77.161124, 64.181506, 80.081698, 1, 91.25, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(3, '007', '2025-03-01', 91.709224, 92, 85.439663, 98.092675, 82.283805, 101.638348, 2, 91.25, 140.5, 140.5, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(3, '007', '2025-04-01', 101.816181, 102, 94.843463, 108.91579, 91.333982, 112.859581, 3, 91.25, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(3, '007', '2025-05-01', 114.815532, 115, 106.978485, 122.794719, 103.033295, 127.226415, 4, 91.25, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(3, '007', '2025-06-01', 123.795563, 124, 115.263983, 132.483404, 110.971321, 137.310902, 5, 91.25, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(3, '007', '2025-07-01', 134.914009, 135, 125.56166, 144.438677, 120.85748, 149.732652, 6, 91.25, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(3, '007', '2025-08-01', 121.693831, 122, 112.765033, 130.796964, 108.287787, 135.870889, 7, 91.25, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(3, '007', '2025-09-01', 102.525605, 103, 94.413045, 110.809281, 90.363054, 115.444913, 8, 91.25, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(3, '007', '2025-10-01', 95.356897, 95, 87.454983, 103.433556, 83.521532, 107.965052, 9, 91.25, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(3, '007', '2025-11-01', 95.301284, 95, 87.21575, 103.569993, 83.197053, 108.21558, 10, 91.25, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(3, '007', '2025-12-01', 111.33551, 111, 102.098937, 120.776582, 97.501452, 126.073944, 11, 91.25, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(3, 'FADING', '2025-01-01', 490.570658, 491, 280.064853, 728.841372, 205.434152, 897.664344, 0, 1248.416667, NULL, NULL, 0, NULL, NULL, NULL, NULL, NULL, 0),
	(3, 'FADING', '2025-02-01', 434.870896, 435, 202.469971, 707.98625, 131.593355, 916.129025, 1, 1248.416667, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(3, 'FADING', '2025-03-01', 477.361327, 477, 201.709209, 806.827214, 123.562294, 1065.808863, 2, 1248.416667, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(3, 'FADING', '2025-04-01', 485.402322, 485, 181.470272, 856.223612, 103.005129, 1158.48286, 3, 1248.416667, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(3, 'FADING', '2025-05-01', 499.321766, 499, 167.521202, 911.317198, 88.771937, 1257.304249, 4, 1248.416667, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(3, 'FADING', '2025-06-01', 503.029512, 503, 150.337472, 948.989819, 73.931834, 1334.840552, 5, 1248.416667, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(3, 'FADING', '2025-07-01', 506.141766, 506, 135.066169, 983.502356, 61.659933, 1408.01613, 6, 1248.416667, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(3, 'FADING', '2025-08-01', 455.343878, 455, 98.628553, 928.398969, 39.152069, 1369.168746, 7, 1248.416667, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(3, 'FADING', '2025-09-01', 375.46869, 375, 57.783206, 816.785833, 18.130579, 1256.747296, 8, 1248.416667, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(3, 'FADING', '2025-10-01', 339.964169, 340, 39.295295, 772.915094, 10.083105, 1226.73553, 9, 1248.416667, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(3, 'FADING', '2025-11-01', 328.458961, 328, 30.704258, 768.059508, 6.776521, 1244.881518, 10, 1248.416667, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(3, 'FADING', '2025-12-01', 349.654333, 350, 31.218947, 822.249725, 6.668407, 1338.51635, 11, 1248.416667, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(3, 'NEW', '2025-01-01', 300, 300, 300, 300, 300, 300, 0, 81.3, NULL, NULL, 300, 78.52918, 73.784945, 83.3494, 71.382419, 86.012011, 0),
	(3, 'NEW', '2025-02-01', 79.301936, 79, 74.376451, 84.308564, 71.88534, 87.077414, 1, 81.3, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(3, 'NEW', '2025-03-01', 81.059569, 81, 75.913741, 86.292076, 73.313893, 89.188611, 2, 81.3, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(3, 'NEW', '2025-04-01', 81.821796, 82, 76.497931, 87.23762, 73.811367, 90.238939, 3, 81.3, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(3, 'NEW', '2025-05-01', 83.54274, 84, 77.999794, 89.183352, 75.205401, 92.312032, 4, 81.3, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(3, 'NEW', '2025-06-01', 126.284538, 126, 103.60487, 152.938759, 93.025754, 168.989962, 5, 81.3, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 42.094846),
	(3, 'NEW', '2025-07-01', 85.085918, 85, 79.191717, 91.088645, 76.226859, 94.424955, 6, 81.3, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(3, 'NEW', '2025-08-01', 82.522373, 83, 76.617034, 88.540108, 73.65176, 91.890075, 7, 81.3, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(3, 'NEW', '2025-09-01', 82.781962, 83, 76.733921, 88.947579, 73.700475, 92.383443, 8, 81.3, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(3, 'NEW', '2025-10-01', 84.287409, 84, 78.034888, 90.663388, 74.901577, 94.219243, 9, 81.3, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(3, 'NEW', '2025-11-01', 84.353278, 84, 77.970899, 90.864252, 74.776148, 94.499125, 10, 81.3, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(3, 'NEW', '2025-12-01', 89.844474, 90, 83.044487, 96.781514, 79.640762, 100.65431, 11, 81.3, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(3, 'OLD', '2025-01-01', 0, 0, 0, 0, 0, 0, 0, 6.083333, NULL, NULL, 0, NULL, NULL, NULL, NULL, NULL, 0),
	(3, 'OLD', '2025-02-01', 0, 0, 0, 0, 0, 0, 1, 6.083333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(3, 'OLD', '2025-03-01', 0, 0, 0, 0, 0, 0, 2, 6.083333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(3, 'OLD', '2025-04-01', 0, 0, 0, 0, 0, 0, 3, 6.083333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(3, 'OLD', '2025-05-01', 0, 0, 0, 0, 0, 0, 4, 6.083333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(3, 'OLD', '2025-06-01', 0, 0, 0, 0, 0, 0, 5, 6.083333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(3, 'OLD', '2025-07-01', 0, 0, 0, 0, 0, 0, 6, 6.083333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(3, 'OLD', '2025-08-01', 0, 0, 0, 0, 0, 0, 7, 6.083333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(3, 'OLD', '2025-09-01', 0, 0, 0, 0, 0, 0, 8, 6.083333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(3, 'OLD', '2025-10-01', 0, 0, 0, 0, 0, 0, 9, 6.083333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(3, 'OLD', '2025-11-01', 0, 0, 0, 0, 0, 0, 10, 6.083333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(3, 'OLD', '2025-12-01', 0, 0, 0, 0, 0, 0, 11, 6.083333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(3, 'PROMOTED', '2025-01-01', 163.93997, 164, 148.708792, 179.936802, 141.046675, 188.842846, 0, 217.083333, NULL, NULL, 0, NULL, NULL, NULL, NULL, NULL, -37.911799),
	(3, 'PROMOTED', '2025-02-01', 221.557853, 222, 206.241428, 237.16875, 198.463089, 245.769654, 1, 217.083333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 18.344105),
	(3, 'PROMOTED', '2025-03-01', 408.788137, 409, 334.535829, 496.688345, 300.062413, 549.862042, 2, 217.083333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 202.233507),
	(3, 'PROMOTED', '2025-04-01', 187.737273, 188, 173.785648, 202.002471, 166.708996, 209.871089, 3, 217.083333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, -22.525445),
	(3, 'PROMOTED', '2025-05-01', 239.049054, 239, 220.87842, 257.645096, 211.668065, 267.909226, 4, 217.083333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 24.910713),
	(3, 'PROMOTED', '2025-06-01', 217.043187, 217, 202.616435, 231.723771, 195.342741, 239.866019, 5, 217.083333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(3, 'PROMOTED', '2025-07-01', 253.080002, 253, 231.312146, 275.561711, 220.315194, 288.01327, 6, 217.083333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 34.500577),
	(3, 'PROMOTED', '2025-08-01', 173.56586, 174, 156.532443, 191.397366, 147.982242, 201.340503, 7, 217.083333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, -39.770087),
	(3, 'PROMOTED', '2025-09-01', 183.516171, 184, 167.419706, 200.123302, 159.29908, 209.331911, 8, 217.083333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, -31.376475),
	(3, 'PROMOTED', '2025-10-01', 174.786704, 175, 157.432773, 192.928806, 148.726477, 203.048635, 9, 217.083333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, -39.496721),
	(3, 'PROMOTED', '2025-11-01', 251.739795, 252, 229.167912, 275.03092, 217.795169, 287.960775, 10, 217.083333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 33.920932),
	(3, 'PROMOTED', '2025-12-01', 239.818533, 240, 221.998, 257.980847, 213.040591, 268.082583, 11, 217.083333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 10.726107),
	(3, 'Öl 5%', '2025-01-01', 0.732477, 1, 0, 2, 0, 5, 0, 0.75, NULL, NULL, 0, NULL, NULL, NULL, NULL, NULL, 0),
	(3, 'Öl 5%', '2025-02-01', 0.717445, 1, 0, 2, 0, 4, 1, 0.75, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(3, 'Öl 5%', '2025-03-01', 0.719465, 1, 0, 2, 0, 4, 2, 0.75, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(3, 'Öl 5%', '2025-04-01', 0.763478, 1, 0, 2, 0, 5, 3, 0.75, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(3, 'Öl 5%', '2025-05-01', 0.780566, 1, 0, 2, 0, 5, 4, 0.75, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(3, 'Öl 5%', '2025-06-01', 0.833612, 1, 0, 3, 0, 5, 5, 0.75, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(3, 'Öl 5%', '2025-07-01', 0.868358, 1, 0, 3, 0, 5, 6, 0.75, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(3, 'Öl 5%', '2025-08-01', 0.794819, 1, 0, 3, 0, 5, 7, 0.75, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(3, 'Öl 5%', '2025-09-01', 0.771035, 1, 0, 2, 0, 5, 8, 0.75, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(3, 'Öl 5%', '2025-10-01', 0.740609, 1, 0, 2, 0, 5, 9, 0.75, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(3, 'Öl 5%', '2025-11-01', 0.773269, 1, 0, 2, 0, 5, 10, 0.75, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(3, 'Öl 5%', '2025-12-01', 0.862893, 1, 0, 3, 0, 5, 11, 0.75, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(3, 'PLANNED', '2025-01-01', 0, 0, 0, 0, 0, 0, 0, 0, NULL, NULL, 0, NULL, NULL, NULL, NULL, NULL, 0),
	(3, 'PLANNED', '2025-02-01', 0, 0, 0, 0, 0, 0, 1, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(3, 'PLANNED', '2025-03-01', 0, 0, 0, 0, 0, 0, 2, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(3, 'PLANNED', '2025-04-01', 1283.765851, 1284, 347.372624, 2485.855161, 160.044831, 3551.364601, 3, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(3, 'PLANNED', '2025-05-01', 1396.490106, 1396, 377.919574, 2704.050622, 174.132417, 3863.015044, 4, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(3, 'PLANNED', '2025-06-01', 1500.727336, 1501, 406.166644, 2905.818111, 187.159353, 4151.201273, 5, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(3, 'PLANNED', '2025-07-01', 1601.035776, 1601, 433.349062, 3099.980808, 199.695295, 4428.525513, 6, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(3, 'PLANNED', '2025-08-01', 1543.422536, 1543, 417.736545, 2988.461358, 192.49514, 4269.24133, 7, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(3, 'PLANNED', '2025-09-01', 1294.526867, 1295, 350.288733, 2506.684793, 161.389676, 3581.115742, 8, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(3, 'PLANNED', '2025-10-01', 1156.673849, 1157, 312.932191, 2239.848664, 144.161661, 3199.991417, 9, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(3, 'PLANNED', '2025-11-01', 1183.736783, 1184, 320.265926, 2292.233217, 147.543818, 3274.812722, 10, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(3, 'PLANNED', '2025-12-01', 1322.485902, 1322, 357.865303, 2560.803889, 164.883825, 3658.414509, 11, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(4, '007', '2025-01-01', 400, 400, 400, 400, 400, 400, 0, 91.25, NULL, NULL, 400, 79.245047, 73.980817, 84.602147, 71.327098, 87.57374, 0),
	(4, '007', '2025-02-01', 71.904129, 72, 66.760892, 77.145213, 64.178233, 80.062768, 1, 91.25, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(4, '007', '2025-03-01', 91.70808, 92, 85.44404, 98.085809, 82.290818, 101.628159, 2, 91.25, 140.5, 140.5, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(4, '007', '2025-04-01', 101.808156, 102, 94.841912, 108.901063, 91.335535, 112.840972, 3, 91.25, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(4, '007', '2025-05-01', 114.815846, 115, 106.985652, 122.78793, 103.043732, 127.215496, 4, 91.25, NULL, 137.778638, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(4, '007', '2025-06-01', 123.790478, 124, 115.266657, 132.470279, 110.977704, 137.293108, 5, 91.25, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(4, '007', '2025-07-01', 134.922713, 135, 125.578191, 144.439251, 120.877724, 149.728479, 6, 91.25, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(4, '007', '2025-08-01', 121.695965, 122, 112.775019, 130.790932, 108.301485, 135.860074, 7, 91.25, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(4, '007', '2025-09-01', 102.510659, 103, 94.40625, 110.785862, 90.360116, 115.416535, 8, 91.25, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(4, '007', '2025-10-01', 95.355524, 95, 87.460865, 103.424605, 83.530799, 107.951615, 9, 91.25, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(4, '007', '2025-11-01', 95.295656, 95, 87.217827, 103.556318, 83.202724, 108.197141, 10, 91.25, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(4, '007', '2025-12-01', 111.348069, 111, 102.119154, 120.781116, 97.525203, 126.073689, 11, 91.25, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(4, 'FADING', '2025-01-01', 490.052963, 490, 279.82673, 727.997876, 205.283988, 896.576597, 0, 1248.416667, NULL, NULL, 0, NULL, NULL, NULL, NULL, NULL, 0),
	(4, 'FADING', '2025-02-01', 434.095888, 434, 202.044893, 706.815371, 131.291825, 914.678274, 1, 1248.416667, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(4, 'FADING', '2025-03-01', 476.78866, 477, 201.426462, 805.919445, 123.373712, 1064.653832, 2, 1248.416667, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(4, 'FADING', '2025-04-01', 484.800897, 485, 181.178106, 855.267558, 102.815255, 1157.269689, 3, 1248.416667, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(4, 'FADING', '2025-05-01', 498.733849, 499, 167.245727, 910.372051, 88.59942, 1256.102209, 4, 1248.416667, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(4, 'FADING', '2025-06-01', 502.368191, 502, 150.03586, 947.921339, 73.750213, 1333.486475, 5, 1248.416667, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(4, 'FADING', '2025-07-01', 505.090007, 505, 134.595983, 981.802889, 61.388103, 1405.880939, 6, 1248.416667, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(4, 'FADING', '2025-08-01', 454.576955, 455, 98.323722, 927.113702, 38.993784, 1367.532501, 7, 1248.416667, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(4, 'FADING', '2025-09-01', 374.466301, 374, 57.446315, 815.040724, 17.985028, 1254.518846, 8, 1248.416667, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(4, 'FADING', '2025-10-01', 338.991134, 339, 39.018151, 771.159955, 9.982205, 1224.47842, 9, 1248.416667, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(4, 'FADING', '2025-11-01', 327.375837, 327, 30.433092, 766.056908, 6.690097, 1242.29435, 10, 1248.416667, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(4, 'FADING', '2025-12-01', 348.668212, 349, 30.981083, 820.410246, 6.594882, 1336.126767, 11, 1248.416667, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(4, 'NEW', '2025-01-01', 300, 300, 300, 300, 300, 300, 0, 81.3, NULL, NULL, 300, 78.797234, 73.99462, 83.677461, 71.563514, 86.374226, 0),
	(4, 'NEW', '2025-02-01', 79.545755, 80, 74.563625, 84.610663, 72.04486, 87.412762, 1, 81.3, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(4, 'NEW', '2025-03-01', 81.298099, 81, 76.096684, 86.587828, 73.469744, 89.517053, 2, 81.3, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(4, 'NEW', '2025-04-01', 82.088295, 82, 76.70824, 87.561968, 73.994297, 90.596345, 3, 81.3, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(4, 'NEW', '2025-05-01', 83.871814, 84, 78.270505, 89.572478, 75.447625, 92.735426, 4, 81.3, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(4, 'NEW', '2025-06-01', 126.874747, 127, 104.069593, 153.671043, 93.431004, 169.806626, 5, 81.3, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 42.291582),
	(4, 'NEW', '2025-07-01', 85.276673, 85, 79.331251, 91.332283, 76.341646, 94.699027, 6, 81.3, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(4, 'NEW', '2025-08-01', 82.925752, 83, 76.958888, 89.006821, 73.963623, 92.392971, 7, 81.3, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(4, 'NEW', '2025-09-01', 83.121154, 83, 77.014857, 89.34683, 73.953137, 92.817131, 8, 81.3, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(4, 'NEW', '2025-10-01', 84.592895, 85, 78.284085, 91.026956, 75.123531, 94.616193, 9, 81.3, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(4, 'NEW', '2025-11-01', 0, 0, 0, 0, 0, 0, 10, 81.3, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(4, 'NEW', '2025-12-01', 0, 0, 0, 0, 0, 0, 11, 81.3, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(4, 'OLD', '2025-01-01', 0, 0, 0, 0, 0, 0, 0, 6.083333, NULL, NULL, 0, NULL, NULL, NULL, NULL, NULL, 0),
	(4, 'OLD', '2025-02-01', 0, 0, 0, 0, 0, 0, 1, 6.083333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(4, 'OLD', '2025-03-01', 0, 0, 0, 0, 0, 0, 2, 6.083333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(4, 'OLD', '2025-04-01', 0, 0, 0, 0, 0, 0, 3, 6.083333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(4, 'OLD', '2025-05-01', 0, 0, 0, 0, 0, 0, 4, 6.083333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(4, 'OLD', '2025-06-01', 0, 0, 0, 0, 0, 0, 5, 6.083333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(4, 'OLD', '2025-07-01', 0, 0, 0, 0, 0, 0, 6, 6.083333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(4, 'OLD', '2025-08-01', 0, 0, 0, 0, 0, 0, 7, 6.083333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(4, 'OLD', '2025-09-01', 0, 0, 0, 0, 0, 0, 8, 6.083333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(4, 'OLD', '2025-10-01', 0, 0, 0, 0, 0, 0, 9, 6.083333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(4, 'OLD', '2025-11-01', 0, 0, 0, 0, 0, 0, 10, 6.083333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(4, 'OLD', '2025-12-01', 0, 0, 0, 0, 0, 0, 11, 6.083333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(4, 'PROMOTED', '2025-01-01', 162.370006, 162, 147.095061, 178.488159, 139.422851, 187.478266, 0, 217.083333, NULL, NULL, 0, NULL, NULL, NULL, NULL, NULL, -39.392017),
	(4, 'PROMOTED', '2025-02-01', 221.743456, 222, 206.96423, 236.801068, 199.443808, 245.081908, 1, 217.083333, NULL, 300, NULL, NULL, NULL, NULL, NULL, NULL, 18.122284),
	(4, 'PROMOTED', '2025-03-01', 408.731549, 409, 334.572534, 496.739764, 300.194701, 550.050684, 2, 217.083333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 202.219077),
	(4, 'PROMOTED', '2025-04-01', 187.111605, 187, 173.593327, 200.94005, 166.722599, 208.553745, 3, 217.083333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, -23.090726),
	(4, 'PROMOTED', '2025-05-01', 238.037852, 238, 220.648977, 255.828607, 211.815646, 265.628642, 4, 217.083333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 24.363185),
	(4, 'PROMOTED', '2025-06-01', 216.386698, 216, 202.759195, 230.241066, 195.870158, 237.906356, 5, 217.083333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(4, 'PROMOTED', '2025-07-01', 248.492788, 248, 227.84094, 269.824362, 217.388584, 281.61963, 6, 217.083333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 33.021045),
	(4, 'PROMOTED', '2025-08-01', 171.401263, 171, 154.595297, 189.077021, 146.163579, 198.942391, 7, 217.083333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, -41.186814),
	(4, 'PROMOTED', '2025-09-01', 182.459477, 182, 166.809188, 198.638762, 158.900249, 207.597731, 8, 217.083333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, -32.383243),
	(4, 'PROMOTED', '2025-10-01', 173.635374, 174, 156.522307, 191.603917, 147.936544, 201.630991, 9, 217.083333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, -41.121681),
	(4, 'PROMOTED', '2025-11-01', 250.418681, 250, 228.920187, 272.602916, 218.060291, 284.89003, 10, 217.083333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 32.903519),
	(4, 'PROMOTED', '2025-12-01', 239.718931, 240, 222.991851, 256.74645, 214.553652, 266.185849, 11, 217.083333, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 10.671328),
	(4, 'Öl 5%', '2025-01-01', 0.736177, 1, 0, 2, 0, 5, 0, 0.75, NULL, NULL, 0, NULL, NULL, NULL, NULL, NULL, 0),
	(4, 'Öl 5%', '2025-02-01', 0.721344, 1, 0, 2, 0, 4, 1, 0.75, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(4, 'Öl 5%', '2025-03-01', 0.723728, 1, 0, 2, 0, 5, 2, 0.75, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(4, 'Öl 5%', '2025-04-01', 0.768106, 1, 0, 2, 0, 5, 3, 0.75, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(4, 'Öl 5%', '2025-05-01', 0.78556, 1, 0, 2, 0, 5, 4, 0.75, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(4, 'Öl 5%', '2025-06-01', 0.838828, 1, 0, 3, 0, 5, 5, 0.75, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(4, 'Öl 5%', '2025-07-01', 0.871014, 1, 0, 3, 0, 5, 6, 0.75, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(4, 'Öl 5%', '2025-08-01', 0.799898, 1, 0, 3, 0, 5, 7, 0.75, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(4, 'Öl 5%', '2025-09-01', 0.775649, 1, 0, 2, 0, 5, 8, 0.75, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(4, 'Öl 5%', '2025-10-01', 0.745974, 1, 0, 2, 0, 5, 9, 0.75, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(4, 'Öl 5%', '2025-11-01', 0.777428, 1, 0, 2, 0, 5, 10, 0.75, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(4, 'Öl 5%', '2025-12-01', 0.868586, 1, 0, 3, 0, 5, 11, 0.75, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(4, 'PLANNED', '2025-01-01', 0, 0, 0, 0, 0, 0, 0, 0, NULL, NULL, 0, NULL, NULL, NULL, NULL, NULL, 0),
	(4, 'PLANNED', '2025-02-01', 0, 0, 0, 0, 0, 0, 1, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(4, 'PLANNED', '2025-03-01', 0, 0, 0, 0, 0, 0, 2, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(4, 'PLANNED', '2025-04-01', 1283.765851, 1284, 347.372624, 2485.855161, 160.044831, 3551.364601, 3, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(4, 'PLANNED', '2025-05-01', 1396.490106, 1396, 377.919574, 2704.050622, 174.132417, 3863.015044, 4, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(4, 'PLANNED', '2025-06-01', 1500.727336, 1501, 406.166644, 2905.818111, 187.159353, 4151.201273, 5, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(4, 'PLANNED', '2025-07-01', 1601.035776, 1601, 433.349062, 3099.980808, 199.695295, 4428.525513, 6, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(4, 'PLANNED', '2025-08-01', 1543.422536, 1543, 417.736545, 2988.461358, 192.49514, 4269.24133, 7, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(4, 'PLANNED', '2025-09-01', 1294.526867, 1295, 350.288733, 2506.684793, 161.389676, 3581.115742, 8, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(4, 'PLANNED', '2025-10-01', 1156.673849, 1157, 312.932191, 2239.848664, 144.161661, 3199.991417, 9, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(4, 'PLANNED', '2025-11-01', 1183.736783, 1184, 320.265926, 2292.233217, 147.543818, 3274.812722, 10, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(4, 'PLANNED', '2025-12-01', 1322.485902, 1322, 357.865303, 2560.803889, 164.883825, 3658.414509, 11, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(5, 'NEW', '2025-01-01', 300, 300, 300, 300, 300, 300, 0, 81.3, NULL, NULL, 300, 78.797234, 73.99462, 83.677461, 71.563514, 86.374226, 0),
	(5, 'NEW', '2025-02-01', 79.545755, 80, 74.563625, 84.610663, 72.04486, 87.412762, 1, 81.3, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(5, 'NEW', '2025-03-01', 81.298099, 81, 76.096684, 86.587828, 73.469744, 89.517053, 2, 81.3, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(5, 'NEW', '2025-04-01', 82.088295, 82, 76.70824, 87.561968, 73.994297, 90.596345, 3, 81.3, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(5, 'NEW', '2025-05-01', 83.871814, 84, 78.270505, 89.572478, 75.447625, 92.735426, 4, 81.3, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(5, 'NEW', '2025-06-01', 126.874747, 127, 104.069593, 153.671043, 93.431004, 169.806626, 5, 81.3, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 42.291582),
	(5, 'NEW', '2025-07-01', 85.276673, 85, 79.331251, 91.332283, 76.341646, 94.699027, 6, 81.3, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(5, 'NEW', '2025-08-01', 82.925752, 83, 76.958888, 89.006821, 73.963623, 92.392971, 7, 81.3, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(5, 'NEW', '2025-09-01', 83.121154, 83, 77.014857, 89.34683, 73.953137, 92.817131, 8, 81.3, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(5, 'NEW', '2025-10-01', 84.592895, 85, 78.284085, 91.026956, 75.123531, 94.616193, 9, 81.3, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(5, 'NEW', '2025-11-01', 0, 0, 0, 0, 0, 0, 10, 81.3, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0),
	(5, 'NEW', '2025-12-01', 0, 0, 0, 0, 0, 0, 11, 81.3, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.forecaster_history VALUES
	(1, '007', '2022-01-01', 81),
	(1, '007', '2022-02-01', 72),
	(1, '007', '2022-03-01', 91),
	(1, '007', '2022-04-01', 95),
	(1, '007', '2022-05-01', 114),
	(1, '007', '2022-06-01', 122),
	(1, '007', '2022-07-01', 127),
	(1, '007', '2022-08-01', 123),
	(1, '007', '2022-09-01', 101),
	(1, '007', '2022-10-01', 91),
	(1, '007', '2022-11-01', 90),
	(1, '007', '2022-12-01', 102),
	(1, '007', '2023-01-01', 78),
	(1, '007', '2023-02-01', 70),
	(1, '007', '2023-03-01', 88),
	(1, '007', '2023-04-01', 102),
	(1, '007', '2023-05-01', 110),
	(1, '007', '2023-06-01', 119),
	(1, '007', '2023-07-01', 126),
	(1, '007', '2023-08-01', 119),
	(1, '007', '2023-09-01', 900),
	(1, '007', '2023-10-01', 89),
	(1, '007', '2023-11-01', 95),
	(1, '007', '2023-12-01', 104),
	(1, 'FADING', '2022-01-01', 910),
	(1, 'FADING', '2022-02-01', 932),
	(1, 'FADING', '2022-03-01', 1346),
	(1, 'FADING', '2022-04-01', 1592),
	(1, 'FADING', '2022-05-01', 2167),
	(1, 'FADING', '2022-06-01', 2612),
	(1, 'FADING', '2022-07-01', 3036),
	(1, 'FADING', '2022-08-01', 3243),
	(1, 'FADING', '2022-09-01', 2939),
	(1, 'FADING', '2022-10-01', 2865),
	(1, 'FADING', '2022-11-01', 3044),
	(1, 'FADING', '2022-12-01', 3665),
	(1, 'FADING', '2023-01-01', 2919),
	(1, 'FADING', '2023-02-01', 2706),
	(1, 'FADING', '2023-03-01', 3506),
	(1, 'FADING', '2023-04-01', 4096),
	(1, 'FADING', '2023-05-01', 4377),
	(1, 'FADING', '2023-06-01', 4614),
	(1, 'FADING', '2023-07-01', 4735),
	(1, 'FADING', '2023-08-01', 4260),
	(1, 'FADING', '2023-09-01', 3380),
	(1, 'FADING', '2023-10-01', 2800),
	(1, 'FADING', '2023-11-01', 2742),
	(1, 'FADING', '2023-12-01', 2748),
	(1, 'OLD', '2022-01-01', 41),
	(1, 'OLD', '2022-02-01', 41),
	(1, 'OLD', '2022-03-01', 41),
	(1, 'OLD', '2022-04-01', 38),
	(1, 'OLD', '2022-05-01', 41),
	(1, 'OLD', '2022-06-01', 41),
	(1, 'OLD', '2022-07-01', 39),
	(1, 'OLD', '2022-08-01', 41),
	(1, 'OLD', '2022-09-01', 41),
	(1, 'OLD', '2022-10-01', 40),
	(1, 'OLD', '2022-11-01', 40),
	(1, 'OLD', '2022-12-01', 41),
	(1, 'OLD', '2023-01-01', 39),
	(1, 'OLD', '2023-02-01', 40),
	(1, 'OLD', '2023-03-01', 39),
	(1, 'OLD', '2023-04-01', 41),
	(1, 'OLD', '2023-05-01', 40),
	(1, 'OLD', '2023-06-01', 40),
	(1, 'OLD', '2023-07-01', 39),
	(1, 'OLD', '2023-08-01', 40),
	(1, 'OLD', '2023-09-01', 40),
	(1, 'OLD', '2023-10-01', 40),
	(1, 'OLD', '2023-11-01', 42),
	(1, 'OLD', '2023-12-01', 42),
	(1, 'OLD', '2024-01-01', 36),
	(1, 'OLD', '2024-02-01', 37),
	(1, 'PROMOTED', '2022-01-01', 203),
	(1, 'PROMOTED', '2022-02-01', 172),
	(1, 'PROMOTED', '2022-03-01', 233),
	(1, 'PROMOTED', '2022-04-01', 174),
	(1, 'PROMOTED', '2022-05-01', 219),
	(1, 'PROMOTED', '2022-06-01', 209),
	(1, 'PROMOTED', '2022-07-01', 235),
	(1, 'PROMOTED', '2022-08-01', 244),
	(1, 'PROMOTED', '2022-09-01', 316),
	(1, 'PROMOTED', '2022-10-01', 228),
	(1, 'PROMOTED', '2022-11-01', 221),
	(1, 'PROMOTED', '2022-12-01', 164),
	(1, 'PROMOTED', '2023-01-01', 213),
	(1, 'PROMOTED', '2023-02-01', 223),
	(1, 'PROMOTED', '2023-03-01', 159),
	(1, 'PROMOTED', '2023-04-01', 243),
	(1, 'PROMOTED', '2023-05-01', 390),
	(1, 'PROMOTED', '2023-06-01', 199),
	(1, 'PROMOTED', '2023-07-01', 209),
	(1, 'PROMOTED', '2023-08-01', 187),
	(1, 'PROMOTED', '2023-09-01', 234),
	(1, 'PROMOTED', '2023-10-01', 161),
	(1, 'PROMOTED', '2023-11-01', 202),
	(1, 'PROMOTED', '2023-12-01', 169),
	(1, 'Öl 5%', '2022-01-01', 3),
	(1, 'Öl 5%', '2022-06-01', 3),
	(1, 'Öl 5%', '2022-11-01', 3),
	(1, 'Öl 5%', '2023-04-01', 3),
	(1, 'Öl 5%', '2023-09-01', 3),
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
	(3, 'Öl 5%', '2024-02-01', 3),
	(3, 'Öl 5%', '2024-07-01', 3),
	(3, 'Öl 5%', '2024-12-01', 3),
	(5, 'NEW', '2024-03-01', 79),
	(5, 'NEW', '2024-04-01', 79),
	(5, 'NEW', '2024-05-01', 81),
	(5, 'NEW', '2024-06-01', 81),
	(5, 'NEW', '2024-07-01', 87),
	(5, 'NEW', '2024-08-01', 76),
	(5, 'NEW', '2024-09-01', 79),
	(5, 'NEW', '2024-10-01', 87),
	(5, 'NEW', '2024-11-01', 82),
	(5, 'NEW', '2024-12-01', 82);
INSERT INTO public.forecaster_imports VALUES
	(1, 'movements', 'movements.csv', '2026-12-24 23:31:05.799994', '20b1eac25ca527e7e1647cc7b7eec10716ba01517b87fd0dfcbeaa9994c82d83', 0),
	(2, 'items', 'items.csv', '2026-12-24 23:31:06.033708', NULL, NULL),
	(3, 'supersessions', 'supersessions.csv', '2026-12-24 23:31:06.237525', NULL, NULL),
	(4, 'stockouts', 'stockouts.csv', '2026-12-24 23:31:06.421585', NULL, NULL),
	(5, 'events', 'events.csv', '2026-12-24 23:31:06.63985', NULL, NULL),
	(6, 'drivers', 'drivers.csv', '2026-12-24 23:31:07.006684', NULL, NULL),
	(7, 'corrections', 'corrections.csv', '2026-12-24 23:31:07.389735', NULL, NULL),
	(8, 'closed_days', 'closed_days.csv', '2026-12-24 23:31:07.57357', NULL, NULL),
	(9, 'stock', 'stock.csv', '2026-12-24 23:31:07.759795', NULL, NULL),
	(10, 'on_order', 'on_order.csv', '2026-12-24 23:31:07.933689', NULL, NULL);
INSERT INTO public.forecaster_learned VALUES
	(3, '00f43ee55b4692ee263977c41b58af723b5df39204597ae5454674b8a33929c7', '{"first_month": 24264, "shocks": {"holes": [], "falls": [], "jumps": [], "busy": []}, "survival": {"comebacks": {"rates": [[0.33962264150943394, 0.06979269772463595, 0.030938214366957702, 0.017932805651707743, 0.07298543555458911, 0.08, 0.08, 0.01542704303725922, 0.00944327307349177, 0.005588953281421378], [0.7183098591549297, 0.2025269599678203, 0.09929523654643195, 0.06058666279621543, 0.0724323560468231, 0.08, 0.08, 0.015310137776579495, 0.009371712483580917, 0.005546600509168566], [0.9333333333333333, 0.32998316455372223, 0.1796200837478836, 0.1166666666666667, 0.07235903100554053, 0.08, 0.08, 0.015294638950560581, 0.00936222527037605, 0.005540985550143211], [0.9928914163852851, 0.25982953415113474, 0.12390849831828442, 0.07448621090571027, 0.04229040528737093, 0.06451612903225806, 0.07407407407407407, 0.008221465711483111, 0.005032561689908753, 0.0029784961158992322]]}, "trusts_curves": true, "usual": [], "network": null}, "norms": {"typical_price": 13.0, "abc_cutoffs": [898860.0, 52100.0], "alert_floor": 959.0, "launch_profiles": {}, "locations": {"names": ["", "North", "S\u00fcd"], "size": [0.0, 0.8896468637308484, 0.3310594088074549], "closed_months": [0.0, 0.0, 0.0]}}, "effects": {"today": {"holes": [], "scales": {"price": {"logged": true, "unit": 0.06746553597195246}, "rain": {"logged": true, "unit": 1.0}}, "decays": {}, "terms": {"season 0": {"catalogue": [-0.00058745, 1.586e-05], "families": {"wipers": [-0.001168, 3.1002e-05]}, "between_families": 1.594e-05, "between_skus": 1.6118e-05}, "season 1": {"catalogue": [-0.00033448, 1.5849e-05], "families": {"wipers": [-0.00066501, 3.0958e-05]}, "between_families": 1.594e-05, "between_skus": 1.594e-05}, "season 2": {"catalogue": [-0.0002982, 1.5859e-05], "families": {"wipers": [-0.00059287, 3.0996e-05]}, "between_families": 1.594e-05, "between_skus": 1.5928e-05}, "season 3": {"catalogue": [-0.00017976, 1.5841e-05], "families": {"wipers": [-0.0003574, 3.0925e-05]}, "between_families": 1.594e-05, "between_skus": 1.5878e-05}, "season 4": {"catalogue": [6.0021e-05, 1.5874e-05], "families": {"wipers": [0.00011933, 3.1057e-05]}, "between_families": 1.594e-05, "between_skus": 1.5875e-05}, "season 5": {"catalogue": [0.00030548, 1.584e-05], "families": {"wipers": [0.00060735, 3.0921e-05]}, "between_families": 1.594e-05, "between_skus": 1.5922e-05}, "season 6": {"catalogue": [4.8763e-05, 1.5838e-05], "families": {"wipers": [9.695e-05, 3.0916e-05]}, "between_families": 1.594e-05, "between_skus": 1.5855e-05}, "season 7": {"catalogue": [-0.00013623, 1.5841e-05], "families": {"wipers": [-0.00027085, 3.0926e-05]}, "between_families": 1.594e-05, "between_skus": 1.5868e-05}, "season 8": {"catalogue": [0.0004725, 1.5859e-05], "families": {"wipers": [0.00093942, 3.0998e-05]}, "between_families": 1.594e-05, "between_skus": 1.6027e-05}, "season 9": {"catalogue": [-5.7097e-05, 1.5858e-05], "families": {"wipers": [-0.00011352, 3.0994e-05]}, "between_families": 1.594e-05, "between_skus": 1.5866e-05}, "season 10": {"catalogue": [0.00055622, 1.5854e-05], "families": {"wipers": [0.0011059, 3.0976e-05]}, "between_families": 1.594e-05, "between_skus": 1.6088e-05}, "season 11": {"catalogue": [0.00015028, 1.5874e-05], "families": {"wipers": [0.00029879, 3.1057e-05]}, "between_families": 1.594e-05, "between_skus": 1.5888e-05}, "trend": {"catalogue": [0.0014277, 0.020241], "families": {"wipers": [0.0014282, 0.020242]}, "between_families": 1.6124e-05, "between_skus": 1.6124e-05}, "event  fair": {"catalogue": [0.01937, 0.0022284], "families": {"wipers": [0.019378, 0.0018405]}, "between_families": 0.0003895, "between_skus": 0.00038357}, "event  promotion": {"catalogue": [0.5383, 0.028112], "families": {"wipers": [0.54645, 0.013605]}, "between_families": 0.015136, "between_skus": 0.012979}, "driver 0 price": {"catalogue": [-0.11765, 0.0014899], "families": {"wipers": [-0.11801, 0.00072491]}, "between_families": 0.00077181, "between_skus": 0.00066571}, "bend  price": {"catalogue": [-0.0055998, 0.00030949], "families": {"wipers": [-0.0056064, 0.00030726]}, "between_families": 2.9522e-06, "between_skus": 2.9521e-06}}, "calendar": {"first": 24120, "closures": [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.146603, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0], "feasts": {}}}, "holdout": {"holes": [], "scales": {"price": {"logged": true, "unit": 0.07028281953251672}}, "decays": {}, "terms": {"season 0": {"catalogue": [-0.00011689, 1.5909e-05], "families": {"wipers": [-0.00023315, 3.1455e-05]}, "between_families": 1.5961e-05, "between_skus": 1.594e-05}, "season 1": {"catalogue": [2.0083e-05, 1.5908e-05], "families": {"wipers": [4.0056e-05, 3.1449e-05]}, "between_families": 1.5961e-05, "between_skus": 1.593e-05}, "season 2": {"catalogue": [-0.00017735, 1.5905e-05], "families": {"wipers": [-0.00035373, 3.1439e-05]}, "between_families": 1.5961e-05, "between_skus": 1.5951e-05}, "season 3": {"catalogue": [-0.0001785, 1.5903e-05], "families": {"wipers": [-0.00035602, 3.143e-05]}, "between_families": 1.5961e-05, "between_skus": 1.595e-05}, "season 4": {"catalogue": [-0.00019026, 1.5934e-05], "families": {"wipers": [-0.00037948, 3.1554e-05]}, "between_families": 1.5961e-05, "between_skus": 1.5969e-05}, "season 5": {"catalogue": [6.0736e-05, 1.5901e-05], "families": {"wipers": [0.00012114, 3.1425e-05]}, "between_families": 1.5961e-05, "between_skus": 1.5929e-05}, "season 6": {"catalogue": [-0.00021115, 1.5909e-05], "families": {"wipers": [-0.00042116, 3.1456e-05]}, "between_families": 1.5961e-05, "between_skus": 1.5963e-05}, "season 7": {"catalogue": [0.00010572, 1.5903e-05], "families": {"wipers": [0.00021087, 3.1431e-05]}, "between_families": 1.5961e-05, "between_skus": 1.5935e-05}, "season 8": {"catalogue": [0.00043733, 1.5928e-05], "families": {"wipers": [0.00087228, 3.1529e-05]}, "between_families": 1.5961e-05, "between_skus": 1.6082e-05}, "season 9": {"catalogue": [-0.00014112, 1.5909e-05], "families": {"wipers": [-0.00028146, 3.1453e-05]}, "between_families": 1.5961e-05, "between_skus": 1.5945e-05}, "season 10": {"catalogue": [0.00024815, 1.5911e-05], "families": {"wipers": [0.00049495, 3.1461e-05]}, "between_families": 1.5961e-05, "between_skus": 1.5976e-05}, "season 11": {"catalogue": [0.00014327, 1.5934e-05], "families": {"wipers": [0.00028576, 3.1552e-05]}, "between_families": 1.5961e-05, "between_skus": 1.5958e-05}, "trend": {"catalogue": [-0.0075785, 0.020128], "families": {"wipers": [-0.0075822, 0.020128]}, "between_families": 1.9588e-05, "between_skus": 1.9588e-05}, "event  fair": {"catalogue": [0.019115, 0.002976], "families": {"wipers": [0.019122, 0.0025817]}, "between_families": 0.00039652, "between_skus": 0.00039302}, "event  promotion": {"catalogue": [0.54766, 0.030168], "families": {"wipers": [0.5563, 0.015101]}, "between_families": 0.015778, "between_skus": 0.013672}, "driver 0 price": {"catalogue": [-0.12584, 0.0017644], "families": {"wipers": [-0.12629, 0.00089442]}, "between_families": 0.0008793, "between_skus": 0.00076816}, "bend  price": {"catalogue": [-0.017622, 0.00068911], "families": {"wipers": [-0.017766, 0.00067978]}, "between_families": 2.0517e-05, "between_skus": 2.0512e-05}}, "calendar": {"first": 24120, "closures": [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.146603, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0], "feasts": {}}}}, "ensemble": {"shocks": {"holes": [], "falls": [], "jumps": [], "busy": []}, "seasonality": {"shared": [-0.10027366878227176, -0.11670617654558563, -0.06185879496664775, -0.017900763810489002, 0.034845290939732626, 0.07481155471261595, 0.11128349889206714, 0.05544435188941403, -0.00282792974513329, -0.023258760942341625, -0.016413435318393833, 0.06285483367703298], "families": {"Exhausts": [-0.10075176220446701, -0.1157977233109927, -0.060128005599769434, -0.017492794106202424, 0.034627629442370945, 0.07338946114530517, 0.10873521932596941, 0.054683039908225074, -0.0028908705583538612, -0.020946889359791745, -0.01581451413095696, 0.06238720944866338]}, "shape": [[1.0992703635682088, 0.7719891372293513, 0.23515298417707398, -0.10958189964308407, -0.37093948088440837, -0.637579926071502, -0.8188170013830536, -0.6473855374580296, -0.10908647599498861, 0.09912739110966828, 0.249684746200494, 0.2381656991502707], [0.7719891372293513, 1.517700104005479, 0.48628355003585694, 0.021561686068655, -0.4545177616859872, -0.7452826549022615, -1.1180598515637346, -0.7957821648795653, -0.17291013556112064, 0.17340038452213033, 0.2143257254741983, 0.10129198125699945], [0.23515298417707398, 0.48628355003585694, 0.8313510390575264, 0.1954905318785695, -0.11109089142808794, -0.36539546944470536, -0.496038968983091, -0.45820873962893977, -0.16468033970679366, -0.0815850494172207, -0.0013662028752155792, -0.069912443664972], [-0.10958189964308407, 0.021561686068655, 0.1954905318785695, 0.6859837313254395, 0.17781827371309122, 0.005587721821886228, -0.1313805614259685, -0.1437792783198253, -0.20372434917503754, -0.16785400440637682, -0.1987062992555149, -0.1314155525818339], [-0.37093948088440837, -0.4545177616859872, -0.11109089142808794, 0.17781827371309122, 0.8193669792297859, 0.4331858352463163, 0.39066091450234774, 0.13748147098129276, -0.14442503809830123, -0.32768107104101607, -0.30774888962838454, -0.2421103409066482], [-0.637579926071502, -0.7452826549022615, -0.36539546944470536, 0.00558772182188623, 0.4331858352463163, 1.1503636257890628, 0.8729209052351187, 0.4909639461839351, -0.13515175803082202, -0.36401845008203215, -0.45502850869279415, -0.25056526705220156], [-0.8188170013830536, -1.1180598515637346, -0.496038968983091, -0.1313805614259685, 0.39066091450234774, 0.8729209052351187, 1.7053123941606938, 0.8813687448712055, -0.016099048698430048, -0.4561829016023805, -0.5034133313734332, -0.3102712937392741], [-0.6473855374580296, -0.7957821648795653, -0.45820873962893977, -0.1437792783198253, 0.1374814709812927, 0.4909639461839351, 0.8813687448712053, 1.1744846895301353, 0.1606454980347188, -0.22225463181919686, -0.36706275110189235, -0.21047124639383782], [-0.10908647599498861, -0.17291013556112064, -0.16468033970679366, -0.20372434917503754, -0.14442503809830123, -0.13515175803082202, -0.016099048698430048, 0.1606454980347188, 0.685720754984586, 0.1881038863523294, 0.02926822348417205, -0.11766121759031202], [0.09912739110966828, 0.17340038452213033, -0.0815850494172207, -0.16785400440637682, -0.32768107104101607, -0.36401845008203215, -0.45618290160238045, -0.22225463181919686, 0.1881038863523294, 0.7990997748132158, 0.3024741085970797, 0.05737056297380015], [0.249684746200494, 0.2143257254741983, -0.0013662028752155792, -0.1987062992555149, -0.30774888962838454, -0.45502850869279415, -0.5034133313734332, -0.36706275110189235, 0.02926822348417205, 0.3024741085970797, 0.8166703020795738, 0.2209028770917177], [0.2381656991502707, 0.10129198125699944, -0.069912443664972, -0.1314155525818339, -0.2421103409066482, -0.25056526705220156, -0.3102712937392741, -0.2104712463938378, -0.11766121759031202, 0.05737056297380015, 0.2209028770917177, 0.7146762414562918]], "odds": [[0.17478362371461587, 0.07685686870694673, 0.0583512051456529, 0.04254450512316604, 0.02506094808334108, 0.011327138424262183, 0.003773584990412084], [0.15044280395563364, 0.0666138257981528, 0.05136023967880083, 0.04113989840437808, 0.02341375787894216, 0.009916776899122313, 0.00330188695053994], [0.08513624567507339, 0.03789344072705333, 0.028929042181824318, 0.02244282541104217, 0.013014017964310164, 0.005676507070154841, 0.001886792791467738], [0.02494214404009269, 0.0112199019436192, 0.008830744724192922, 0.007584017165240407, 0.011560338966405796, 0.0015252069146625272, 0.00047171067089368324]], "weekday_effect": 0.0, "trust": 1.0, "holiday_effect": 0.0}, "launch_prior": [-4.8, -2.7, 1.0, 0.7], "pooled": null, "by_age": null, "survival": {"comebacks": {"rates": [[0.33962264150943394, 0.06979269772463595, 0.030938214366957702, 0.017932805651707743, 0.07298543555458911, 0.08, 0.08, 0.01542704303725922, 0.00944327307349177, 0.005588953281421378], [0.7183098591549297, 0.2025269599678203, 0.09929523654643195, 0.06058666279621543, 0.0724323560468231, 0.08, 0.08, 0.015310137776579495, 0.009371712483580917, 0.005546600509168566], [0.9333333333333333, 0.32998316455372223, 0.1796200837478836, 0.1166666666666667, 0.07235903100554053, 0.08, 0.08, 0.015294638950560581, 0.00936222527037605, 0.005540985550143211], [0.9928914163852851, 0.25982953415113474, 0.12390849831828442, 0.07448621090571027, 0.04229040528737093, 0.06451612903225806, 0.07407407407407407, 0.008221465711483111, 0.005032561689908753, 0.0029784961158992322]]}, "trusts_curves": true, "usual": [], "network": null}, "weights": {"sparse": {"pooled": 0.00013333333333333334, "imapa": 1.5, "tsb": 0.5, "ses": 1.0, "seasonal_average": 1.8, "moving_average": 0.2}, "short": {"pooled": 0.00013333333333333334, "ses": 1.5, "naive": 1.0, "damped_trend": 1.5, "seasonal_average": 1.0, "bass": 0.5, "by_age": 3.0}, "new": {"pooled": 0.00013333333333333334, "ses": 1.5, "naive": 0.5, "damped_trend": 1.0, "imapa": 1.0, "seasonal_average": 0.5, "bass": 0.5, "bass_k": 0.2, "by_age": 2.0}, "established": {"pooled": 0.0001, "ses": 1.0, "imapa": 1.0, "seasonal_average": 1.0, "damped_trend": 0.7, "theta": 1.0, "gompertz": 0.5, "holt_winters_add": 0.3, "holt_winters_mul": 0.3, "moving_average": 0.3, "seasonal_naive": 0.3, "by_age": 1.0}, "declining": {"pooled": 0.0001, "ses": 1.0, "imapa": 1.0, "naive": 0.3, "seasonal_average": 0.5, "damped_trend": 0.7, "theta": 1.0, "gompertz": 1.0, "holt_winters_add": 0.2, "holt_winters_mul": 0.2, "moving_average": 0.3, "seasonal_naive": 0.1, "by_age": 1.5}}}, "holdout_ensemble": {"shocks": {"holes": [], "falls": [], "jumps": [], "busy": []}, "seasonality": {"shared": [-0.040421270519451505, -0.04551767464559961, -0.023669618262308494, -0.011103226672852358, 0.01893114832298616, 0.03805671317439771, 0.02491830523464736, 0.03940351724807569, 0.01061902148621987, -0.02100712768446674, 0.0009050665053084982, 0.008885145813043378], "families": {"Exhausts": [-0.03262869513017643, -0.031811569207499044, -0.018527702988393655, -0.011821934969037676, 0.015949235477970426, 0.02896346026261401, 0.011001178022288172, 0.030570960913414626, 0.008661682942358268, -0.015157978785184836, 0.004322514347030413, 0.010478849114615685]}, "shape": [[1.080011732537328, 0.6673607221978118, 0.1838008288775622, -0.139795998318958, -0.33931466683672595, -0.5598215198451086, -0.6784631587929716, -0.5569731940282889, -0.13969916018121686, 0.031019063601816648, 0.1997245625443947, 0.25215078824435666], [0.6673607221978118, 1.4295243925350372, 0.44091949652857587, 0.001456036933289676, -0.4055480580990429, -0.6272341875909894, -0.9312865710495042, -0.6664971416667677, -0.21865707018436298, 0.08351468584207301, 0.13316500437051412, 0.09328269018336591], [0.1838008288775622, 0.44091949652857587, 0.8438544919063724, 0.19290123685655086, -0.07991776193044461, -0.30140483367453136, -0.40337111523861585, -0.3964653390265563, -0.19062355412462456, -0.14629832922193173, -0.0503325100215751, -0.0930626109307815], [-0.139795998318958, 0.001456036933289672, 0.19290123685655086, 0.7610777791057606, 0.20971522950310975, 0.03364131864666105, -0.10148236218713769, -0.13448119673713357, -0.22589826002996852, -0.19488077619861274, -0.24057261897371815, -0.1616803885998428], [-0.33931466683672595, -0.4055480580990429, -0.07991776193044461, 0.20971522950310975, 0.878789156010528, 0.4031282463533345, 0.3101923774100334, 0.06679685725069719, -0.1584625263442653, -0.3226394018333659, -0.3043697040130778, -0.2583697474707797], [-0.5598215198451086, -0.6272341875909894, -0.30140483367453136, 0.03364131864666105, 0.4031282463533345, 1.1039562602137607, 0.7123178811680977, 0.3580984427751239, -0.13652638176530155, -0.3103711305416203, -0.42139999206493606, -0.25438410367448944], [-0.6784631587929716, -0.9312865710495042, -0.40337111523861585, -0.10148236218713769, 0.3101923774100334, 0.7123178811680977, 1.519664011654506, 0.7017918302245468, 0.013913377363711999, -0.3661585569433601, -0.438211075529778, -0.33890663807952753], [-0.5569731940282889, -0.6664971416667677, -0.3964653390265563, -0.13448119673713357, 0.06679685725069723, 0.3580984427751239, 0.7017918302245468, 1.0942030143201615, 0.19547542936437273, -0.14493964739629384, -0.3151470108463828, -0.20186204423347862], [-0.13969916018121686, -0.21865707018436298, -0.19062355412462456, -0.22589826002996852, -0.1584625263442653, -0.13652638176530155, 0.013913377363711997, 0.19547542936437273, 0.7680924292704961, 0.20687903777339917, 0.023293533426359432, -0.13778685456859915], [0.031019063601816648, 0.08351468584207299, -0.14629832922193173, -0.19488077619861274, -0.3226394018333659, -0.3103711305416203, -0.3661585569433601, -0.14493964739629384, 0.20687903777339917, 0.8366948020450655, 0.28933357859941217, 0.03784667427341855], [0.19972456254439472, 0.13316500437051415, -0.0503325100215751, -0.24057261897371815, -0.3043697040130778, -0.42139999206493606, -0.438211075529778, -0.3151470108463828, 0.023293533426359432, 0.28933357859941217, 0.8729379640267084, 0.2515782684820794], [0.25215078824435666, 0.09328269018336591, -0.0930626109307815, -0.1616803885998428, -0.2583697474707797, -0.25438410367448944, -0.33890663807952753, -0.20186204423347862, -0.13778685456859915, 0.03784667427341855, 0.2515782684820794, 0.8111939663742783]], "odds": [[0.17497892007767532, 0.07789710782217217, 0.06278264609760136, 0.0445911776809105, 0.0235887702038186, 0.016083046853400396, 0.003775680089569738], [0.15088469409463803, 0.06739937396553367, 0.05308093447805003, 0.037543650415836065, 0.02034261659116137, 0.012910758242203663, 0.0033038629515326997], [0.0862015999948926, 0.03851165212407487, 0.02941727342392677, 0.0202829492976531, 0.01151175727205728, 0.0061646760768265104, 0.0018888541237262089], [0.022053241400644276, 0.009836814521806882, 0.00747542035489267, 0.005406516196660537, 0.008419839408527254, 0.0031907606134194376, 0.0004754056267879307]], "weekday_effect": -0.12698716222839201, "trust": 1.0, "holiday_effect": 0.0}, "launch_prior": [-4.8, -2.7, 1.0, 0.7], "pooled": null, "by_age": null, "survival": {"comebacks": {"rates": [[0.3829787234042553, 0.08783226677892991, 0.040134530054871914, 0.024177364999214475, 0.0573990217498397, 0.08, 0.08, 0.012132518934809279, 0.007426613712945746, 0.004395403665423115], [0.7183098591549297, 0.2025269599678203, 0.09929523654643195, 0.06058666279621543, 0.0724323560468231, 0.08, 0.08, 0.015310137776579495, 0.009371712483580917, 0.005546600509168566], [0.9333333333333333, 0.32998316455372223, 0.1796200837478836, 0.1166666666666667, 0.07235903100554053, 0.08, 0.08, 0.015294638950560581, 0.00936222527037605, 0.005540985550143211], [0.9991978609625668, 0.35326979161686206, 0.19229571800014542, 0.12489973262032088, 0.07746534535935015, 0.08, 0.08, 0.01637396841813738, 0.010022909425724398, 0.005932008117136703]]}, "trusts_curves": true, "usual": [], "network": null}, "weights": {"sparse": {"pooled": 0.00013333333333333334, "imapa": 1.5, "tsb": 0.5, "ses": 1.0, "seasonal_average": 1.8, "moving_average": 0.2}, "short": {"pooled": 0.00013333333333333334, "ses": 1.5, "naive": 1.0, "damped_trend": 1.5, "seasonal_average": 1.0, "bass": 0.5, "by_age": 3.0}, "new": {"pooled": 0.00013333333333333334, "ses": 1.5, "naive": 0.5, "damped_trend": 1.0, "imapa": 1.0, "seasonal_average": 0.5, "bass": 0.5, "bass_k": 0.2, "by_age": 2.0}, "established": {"pooled": 0.0001, "ses": 1.0, "imapa": 1.0, "seasonal_average": 1.0, "damped_trend": 0.7, "theta": 1.0, "gompertz": 0.5, "holt_winters_add": 0.3, "holt_winters_mul": 0.3, "moving_average": 0.3, "seasonal_naive": 0.3, "by_age": 1.0}, "declining": {"pooled": 0.0001, "ses": 1.0, "imapa": 1.0, "naive": 0.3, "seasonal_average": 0.5, "damped_trend": 0.7, "theta": 1.0, "gompertz": 1.0, "holt_winters_add": 0.2, "holt_winters_mul": 0.2, "moving_average": 0.3, "seasonal_naive": 0.1, "by_age": 1.5}}}, "calibration": {"network": null, "scores": {}}, "locations": {"shocks": {"holes": [], "falls": [], "jumps": [], "busy": []}, "ensemble": {"shocks": {"holes": [], "falls": [], "jumps": [], "busy": []}, "seasonality": {"shared": [-0.14189310354058332, -0.18046668671890706, -0.05977436753628556, -0.0271298365879564, 0.07911462675386254, 0.10996843043741238, 0.16831444139566254, 0.10456669150593514, 0.027186442013541152, -0.05169708105818421, -0.03787476504185594, 0.0096852083773587], "families": {"Exhausts": [-0.1437034834301875, -0.17562072614109644, -0.060577346735684705, -0.023160431424834108, 0.0723574928200919, 0.10771709291128553, 0.16207178077346848, 0.10676331360596732, 0.020724770336847324, -0.04328422748769695, -0.03472710471053937, 0.01143886948237847], "Filters": [-0.16175304797002418, -0.21057788526690108, -0.07192923570585964, -0.023712715977553794, 0.08341347930585984, 0.12894634739299093, 0.20119480058600508, 0.11950935277378537, 0.029632908804729713, -0.05979989289223413, -0.049443308866322255, 0.014519197815524075]}, "shape": [[1.1589170531921282, 0.7970906517337689, 0.2633370989546976, -0.11132100911430316, -0.3360940857532357, -0.6224138421660004, -0.7891419152228738, -0.6483308826584079, -0.23073095560722698, 0.054495837754572854, 0.2205244381313384, 0.243667610755542], [0.7970906517337689, 1.5356308767678513, 0.5052757958871291, 0.02432987855435938, -0.40195631800282444, -0.694274152728676, -1.0397318760789482, -0.7626005538354543, -0.33973865039305456, 0.1108835045275785, 0.1609473513340902, 0.10414349223418098], [0.2633370989546976, 0.5052757958871291, 0.8762768911655265, 0.207502264940984, -0.07510150559538317, -0.3471722082092606, -0.47882320873602835, -0.4577254152531759, -0.23237129199325277, -0.12617240978766983, -0.030519714594847407, -0.10450629677871881], [-0.11132100911430318, 0.024329878554359377, 0.207502264940984, 0.7127288249737587, 0.1860223509779758, 0.00517942389138513, -0.138116578199735, -0.14938852146677328, -0.2169566860143081, -0.1740418694306953, -0.20711943717106118, -0.1388186419415865], [-0.3360940857532357, -0.40195631800282444, -0.07510150559538317, 0.1860223509779758, 0.8194201790362017, 0.3776284324848747, 0.29454396109378683, 0.07439162843100297, -0.08920334351208427, -0.31348430940468264, -0.28014976619491805, -0.25601722356071327], [-0.6224138421660003, -0.694274152728676, -0.3471722082092606, 0.00517942389138513, 0.3776284324848748, 1.0864442634214457, 0.7526373633568177, 0.4179390146066266, -0.03014174201534063, -0.30803314814412347, -0.4028585678459045, -0.23493483665184386], [-0.7891419152228738, -1.0397318760789482, -0.47882320873602835, -0.138116578199735, 0.29454396109378683, 0.7526373633568177, 1.5482531150573757, 0.7770551124909459, 0.150886476189654, -0.36664865903353216, -0.4181375334644964, -0.2927762574529661], [-0.6483308826584079, -0.7626005538354543, -0.4577254152531759, -0.14938852146677328, 0.07439162843100297, 0.4179390146066266, 0.7770551124909459, 1.1810528985171442, 0.259980311477577, -0.1772875909943939, -0.3266360745866078, -0.18844992672848324], [-0.23073095560722698, -0.33973865039305456, -0.23237129199325277, -0.2169566860143081, -0.08920334351208427, -0.03014174201534063, 0.150886476189654, 0.259980311477577, 0.7386564587363582, 0.1533734249802439, -0.026027772819805693, -0.13772622902875983], [0.054495837754572854, 0.1108835045275785, -0.12617240978766983, -0.1740418694306953, -0.31348430940468264, -0.30803314814412347, -0.36664865903353216, -0.17728759099439392, 0.1533734249802439, 0.8088689249181985, 0.2830660187691961, 0.05498027584530792], [0.2205244381313384, 0.1609473513340902, -0.03051971459484742, -0.2071194371710612, -0.28014976619491805, -0.4028585678459045, -0.4181375334644963, -0.3266360745866078, -0.026027772819805693, 0.2830660187691961, 0.8051117696744927, 0.22179928876852384], [0.243667610755542, 0.10414349223418098, -0.10450629677871881, -0.1388186419415865, -0.25601722356071327, -0.2349348366518439, -0.2927762574529661, -0.18844992672848324, -0.13772622902875983, 0.05498027584530792, 0.22179928876852384, 0.7286387445395169]], "odds": [[0.1744906889549887, 0.07631418650019617, 0.059645593351521996, 0.04671200902626473, 0.025140091556765533, 0.011116129644143536, 0.003703704738885647], [0.14973364919631993, 0.06596290767178287, 0.05098603914798694, 0.03818565113457262, 0.021931744843756172, 0.009727539639589874, 0.003240741844273532], [0.08443451938011695, 0.037445484349493297, 0.028487908329137206, 0.019654625872516648, 0.01182968566287361, 0.005560203525755248, 0.0018518530023038185], [0.028191579016190484, 0.012594504435573448, 0.010499596968365518, 0.011414879396512805, 0.009233453844934292, 0.0014480587531089631, 0.0004629702120694113]], "weekday_effect": -0.0, "trust": 1.0, "holiday_effect": 0.0}, "launch_prior": [-4.8, -2.7, 1.0, 0.7], "pooled": null, "by_age": null, "survival": {"comebacks": {"rates": [[0.4067796610169491, 0.0772009011024473, 0.033560900234820785, 0.01927717022392063, 0.07809068514895186, 0.08, 0.08, 0.016506147445004744, 0.01010381946417326, 0.005979894313095398], [0.7727272727272728, 0.214577656895081, 0.1045855551931427, 0.06360931051946449, 0.07590882829293417, 0.08, 0.08, 0.01604496502740105, 0.009821518345572213, 0.00581281582760892], [0.9491525423728814, 0.3355760995461582, 0.18266449194700027, 0.11864406779661019, 0.07358545525987172, 0.08, 0.08, 0.01555387011921415, 0.009520907054619712, 0.0056349005594676736], [0.9949968730456534, 0.26023712609961586, 0.12407875463575174, 0.0745809254057708, 0.04233962688909747, 0.06451612903225806, 0.07407407407407407, 0.00823026572802502, 0.005037948396814009, 0.0029816842110649538]]}, "trusts_curves": true, "usual": [], "network": null}, "weights": {"sparse": {"pooled": 0.00013333333333333334, "imapa": 1.5, "tsb": 0.5, "ses": 1.0, "seasonal_average": 1.8, "moving_average": 0.2}, "short": {"pooled": 0.00013333333333333334, "ses": 1.5, "naive": 1.0, "damped_trend": 1.5, "seasonal_average": 1.0, "bass": 0.5, "by_age": 3.0}, "new": {"pooled": 0.00013333333333333334, "ses": 1.5, "naive": 0.5, "damped_trend": 1.0, "imapa": 1.0, "seasonal_average": 0.5, "bass": 0.5, "bass_k": 0.2, "by_age": 2.0}, "established": {"pooled": 0.0001, "ses": 1.0, "imapa": 1.0, "seasonal_average": 1.0, "damped_trend": 0.7, "theta": 1.0, "gompertz": 0.5, "holt_winters_add": 0.3, "holt_winters_mul": 0.3, "moving_average": 0.3, "seasonal_naive": 0.3, "by_age": 1.0}, "declining": {"pooled": 0.0001, "ses": 1.0, "imapa": 1.0, "naive": 0.3, "seasonal_average": 0.5, "damped_trend": 0.7, "theta": 1.0, "gompertz": 1.0, "holt_winters_add": 0.2, "holt_winters_mul": 0.2, "moving_average": 0.3, "seasonal_naive": 0.1, "by_age": 1.5}}}, "calibration": {"network": null, "scores": {}}}, "running": {"weights": {"origin": 24300, "weekdays": [1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0], "places": [1.0, 1.0, 1.0, 1.0, 1.0, 1.0], "days_off": [20081, 20082, 20083], "off_factors": [0.0, 0.0, 0.0]}, "by_day": false, "gains": {"gains": [0.0, 0.1, 0.3, 0.6], "carries": [0.6, 0.6, 0.6, 0.6]}, "lag": 0}, "credited": []}', 'e266036f8bd76fb95ed472b6d3c6a72ec9e59809f0972da4588bd097db8c3345'),
	(4, '00f43ee55b4692ee263977c41b58af723b5df39204597ae5454674b8a33929c7', '{"first_month": 24264, "shocks": {"holes": [], "falls": [], "jumps": [], "busy": []}, "survival": {"comebacks": {"rates": [[0.33962264150943394, 0.06979269772463595, 0.030938214366957702, 0.017932805651707743, 0.07298543555458911, 0.08, 0.08, 0.01542704303725922, 0.00944327307349177, 0.005588953281421378], [0.7183098591549297, 0.2025269599678203, 0.09929523654643195, 0.06058666279621543, 0.0724323560468231, 0.08, 0.08, 0.015310137776579495, 0.009371712483580917, 0.005546600509168566], [0.9333333333333333, 0.32998316455372223, 0.1796200837478836, 0.1166666666666667, 0.07235903100554053, 0.08, 0.08, 0.015294638950560581, 0.00936222527037605, 0.005540985550143211], [0.9928914163852851, 0.25982953415113474, 0.12390849831828442, 0.07448621090571027, 0.04229040528737093, 0.06451612903225806, 0.07407407407407407, 0.008221465711483111, 0.005032561689908753, 0.0029784961158992322]]}, "trusts_curves": true, "usual": [], "network": null}, "norms": {"typical_price": 13.0, "abc_cutoffs": [898860.0, 52100.0], "alert_floor": 959.0, "launch_profiles": {}, "locations": {"names": ["", "North", "S\u00fcd"], "size": [0.0, 0.8896468637308484, 0.3310594088074549], "closed_months": [0.0, 0.0, 0.0]}}, "effects": {"today": {"holes": [], "scales": {"price": {"logged": true, "unit": 0.06746553597195246}, "rain": {"logged": true, "unit": 1.0}}, "decays": {}, "terms": {"season 0": {"catalogue": [-0.00057847, 1.5866e-05], "families": {"wipers": [-0.0011507, 3.1054e-05]}, "between_families": 1.595e-05, "between_skus": 1.6117e-05}, "season 1": {"catalogue": [-0.00029065, 1.5855e-05], "families": {"wipers": [-0.00057817, 3.1011e-05]}, "between_families": 1.595e-05, "between_skus": 1.5927e-05}, "season 2": {"catalogue": [-0.00025618, 1.5864e-05], "families": {"wipers": [-0.00050961, 3.1046e-05]}, "between_families": 1.595e-05, "between_skus": 1.5918e-05}, "season 3": {"catalogue": [-0.00013442, 1.5848e-05], "families": {"wipers": [-0.00026739, 3.0983e-05]}, "between_families": 1.595e-05, "between_skus": 1.5875e-05}, "season 4": {"catalogue": [9.5518e-05, 1.5882e-05], "families": {"wipers": [0.00019001, 3.1117e-05]}, "between_families": 1.595e-05, "between_skus": 1.5886e-05}, "season 5": {"catalogue": [0.00015317, 1.5931e-05], "families": {"wipers": [0.0003047, 3.1311e-05]}, "between_families": 1.595e-05, "between_skus": 1.5921e-05}, "season 6": {"catalogue": [-0.00022619, 1.5936e-05], "families": {"wipers": [-0.00044994, 3.1333e-05]}, "between_families": 1.595e-05, "between_skus": 1.5944e-05}, "season 7": {"catalogue": [-7.9625e-05, 1.585e-05], "families": {"wipers": [-0.00015839, 3.099e-05]}, "between_families": 1.595e-05, "between_skus": 1.5868e-05}, "season 8": {"catalogue": [0.00050712, 1.5866e-05], "families": {"wipers": [0.0010088, 3.1053e-05]}, "between_families": 1.595e-05, "between_skus": 1.6059e-05}, "season 9": {"catalogue": [3.4798e-05, 1.5867e-05], "families": {"wipers": [6.9221e-05, 3.1057e-05]}, "between_families": 1.595e-05, "between_skus": 1.5872e-05}, "season 10": {"catalogue": [0.00051681, 1.586e-05], "families": {"wipers": [0.0010281, 3.103e-05]}, "between_families": 1.595e-05, "between_skus": 1.6063e-05}, "season 11": {"catalogue": [0.00025816, 1.5884e-05], "families": {"wipers": [0.00051354, 3.1125e-05]}, "between_families": 1.595e-05, "between_skus": 1.5929e-05}, "trend": {"catalogue": [0.00041696, 0.020253], "families": {"wipers": [0.00041713, 0.020253]}, "between_families": 1.6008e-05, "between_skus": 1.6008e-05}, "event  fair": {"catalogue": [0.022666, 0.0023227], "families": {"wipers": [0.022675, 0.0019263]}, "between_families": 0.0003981, "between_skus": 0.00039227}, "event  promotion": {"catalogue": [0.54111, 0.028444], "families": {"wipers": [0.54939, 0.013786]}, "between_families": 0.015301, "between_skus": 0.013126}, "driver 0 price": {"catalogue": [-0.1182, 0.0015167], "families": {"wipers": [-0.11857, 0.00074412]}, "between_families": 0.0007796, "between_skus": 0.00067421}, "bend  price": {"catalogue": [-0.011285, 0.00035688], "families": {"wipers": [-0.011325, 0.00035048]}, "between_families": 8.9217e-06, "between_skus": 8.9196e-06}}, "calendar": {"first": 24120, "closures": [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.146603, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0], "feasts": {}}}, "holdout": {"holes": [], "scales": {"price": {"logged": true, "unit": 0.07028281953251672}}, "decays": {}, "terms": {"season 0": {"catalogue": [-0.00011689, 1.5909e-05], "families": {"wipers": [-0.00023315, 3.1455e-05]}, "between_families": 1.5961e-05, "between_skus": 1.594e-05}, "season 1": {"catalogue": [2.0083e-05, 1.5908e-05], "families": {"wipers": [4.0056e-05, 3.1449e-05]}, "between_families": 1.5961e-05, "between_skus": 1.593e-05}, "season 2": {"catalogue": [-0.00017735, 1.5905e-05], "families": {"wipers": [-0.00035373, 3.1439e-05]}, "between_families": 1.5961e-05, "between_skus": 1.5951e-05}, "season 3": {"catalogue": [-0.0001785, 1.5903e-05], "families": {"wipers": [-0.00035602, 3.143e-05]}, "between_families": 1.5961e-05, "between_skus": 1.595e-05}, "season 4": {"catalogue": [-0.00019026, 1.5934e-05], "families": {"wipers": [-0.00037948, 3.1554e-05]}, "between_families": 1.5961e-05, "between_skus": 1.5969e-05}, "season 5": {"catalogue": [6.0736e-05, 1.5901e-05], "families": {"wipers": [0.00012114, 3.1425e-05]}, "between_families": 1.5961e-05, "between_skus": 1.5929e-05}, "season 6": {"catalogue": [-0.00021115, 1.5909e-05], "families": {"wipers": [-0.00042116, 3.1456e-05]}, "between_families": 1.5961e-05, "between_skus": 1.5963e-05}, "season 7": {"catalogue": [0.00010572, 1.5903e-05], "families": {"wipers": [0.00021087, 3.1431e-05]}, "between_families": 1.5961e-05, "between_skus": 1.5935e-05}, "season 8": {"catalogue": [0.00043733, 1.5928e-05], "families": {"wipers": [0.00087228, 3.1529e-05]}, "between_families": 1.5961e-05, "between_skus": 1.6082e-05}, "season 9": {"catalogue": [-0.00014112, 1.5909e-05], "families": {"wipers": [-0.00028146, 3.1453e-05]}, "between_families": 1.5961e-05, "between_skus": 1.5945e-05}, "season 10": {"catalogue": [0.00024815, 1.5911e-05], "families": {"wipers": [0.00049495, 3.1461e-05]}, "between_families": 1.5961e-05, "between_skus": 1.5976e-05}, "season 11": {"catalogue": [0.00014327, 1.5934e-05], "families": {"wipers": [0.00028576, 3.1552e-05]}, "between_families": 1.5961e-05, "between_skus": 1.5958e-05}, "trend": {"catalogue": [-0.0075785, 0.020128], "families": {"wipers": [-0.0075822, 0.020128]}, "between_families": 1.9588e-05, "between_skus": 1.9588e-05}, "event  fair": {"catalogue": [0.019115, 0.002976], "families": {"wipers": [0.019122, 0.0025817]}, "between_families": 0.00039652, "between_skus": 0.00039302}, "event  promotion": {"catalogue": [0.54766, 0.030168], "families": {"wipers": [0.5563, 0.015101]}, "between_families": 0.015778, "between_skus": 0.013672}, "driver 0 price": {"catalogue": [-0.12584, 0.0017644], "families": {"wipers": [-0.12629, 0.00089442]}, "between_families": 0.0008793, "between_skus": 0.00076816}, "bend  price": {"catalogue": [-0.017622, 0.00068911], "families": {"wipers": [-0.017766, 0.00067978]}, "between_families": 2.0517e-05, "between_skus": 2.0512e-05}}, "calendar": {"first": 24120, "closures": [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.146603, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0], "feasts": {}}}}, "ensemble": {"shocks": {"holes": [], "falls": [], "jumps": [], "busy": []}, "seasonality": {"shared": [-0.10032086042864549, -0.11621612370728909, -0.061595240551673536, -0.017575390938456354, 0.03496850459800922, 0.0747973944801524, 0.10734810106077987, 0.05537316054780388, -0.0025299913055397225, -0.02185410718334616, -0.01644603035326945, 0.06405058378147432], "families": {"Exhausts": [-0.10072917815051648, -0.11541525877874652, -0.05996460661381044, -0.017235823735670494, 0.034764554594980124, 0.07341623656318878, 0.10533780035087825, 0.0546144034172934, -0.002614852427918742, -0.019823832717610797, -0.015835801324850143, 0.06348635882278293]}, "shape": [[1.0917389241416413, 0.769723585637762, 0.23449960034997194, -0.10688022548290935, -0.36758087480620744, -0.6324657713771396, -0.8301419994036227, -0.6435579851989649, -0.10564334734136716, 0.10447247715280253, 0.24697755666636634, 0.2388580596616675], [0.769723585637762, 1.5171635958084444, 0.48676670764885516, 0.024635072179975733, -0.45251273251002333, -0.7432025953571652, -1.1402358539101864, -0.7951915455685379, -0.16728623260168995, 0.18218501908311113, 0.21394461508770818, 0.1040103645017475], [0.23449960034997194, 0.48676670764885516, 0.8278148331903807, 0.1956382082973165, -0.11061798890459312, -0.3638977843142505, -0.5043638674489699, -0.45680028273266055, -0.1617769391541899, -0.07723701387357448, -0.0012320086221481149, -0.0687934644361369], [-0.10688022548290935, 0.024635072179975733, 0.1956382082973165, 0.6824281790435753, 0.175595571195566, 0.0033820414388693416, -0.13591611227636352, -0.14514723837905807, -0.2017996649663185, -0.16543246007632556, -0.19620488355738572, -0.13029848741694178], [-0.36758087480620744, -0.45251273251002333, -0.11061798890459312, 0.175595571195566, 0.81359420702509, 0.429285533537687, 0.39705247427789536, 0.13605570181586854, -0.14519939055870704, -0.32907803680563275, -0.30487420033600093, -0.2417202639309421], [-0.6324657713771396, -0.7432025953571652, -0.3638977843142505, 0.00338204143886934, 0.429285533537687, 1.1418178849160132, 0.8843219321360093, 0.48754820956164385, -0.1375077375439288, -0.36796680054667835, -0.4508360464523181, -0.2504788659987421], [-0.8301419994036227, -1.1402358539101864, -0.50436386744897, -0.13591611227636352, 0.39705247427789536, 0.8843219321360093, 1.7542067077508186, 0.8944428644872606, -0.024912820645563914, -0.47111448903460673, -0.5103499071595365, -0.3129889287731342], [-0.6435579851989649, -0.7951915455685379, -0.45680028273266055, -0.14514723837905807, 0.13605570181586854, 0.48754820956164385, 0.8944428644872608, 1.1686133412268258, 0.156484921462054, -0.22749475108811248, -0.36412759152147456, -0.2108256440648448], [-0.10564334734136716, -0.16728623260168995, -0.1617769391541899, -0.2017996649663185, -0.14519939055870704, -0.1375077375439288, -0.024912820645563907, 0.156484921462054, 0.6828830830317437, 0.18964022953778842, 0.030981213609531384, -0.1158633148293519], [0.1044724771528025, 0.18218501908311108, -0.07723701387357448, -0.16543246007632556, -0.32907803680563275, -0.36796680054667835, -0.4711144890346067, -0.22749475108811248, 0.18964022953778842, 0.7995496138519882, 0.304385991012894, 0.05809022078634695], [0.24697755666636634, 0.21394461508770818, -0.0012320086221481149, -0.19620488355738572, -0.30487420033600093, -0.4508360464523181, -0.5103499071595365, -0.3641275915214745, 0.030981213609531384, 0.304385991012894, 0.8107572833927557, 0.22057797787960914], [0.2388580596616675, 0.10401036450174751, -0.0687934644361369, -0.13029848741694178, -0.2417202639309421, -0.2504788659987421, -0.3129889287731342, -0.2108256440648448, -0.1158633148293519, 0.05809022078634696, 0.22057797787960914, 0.709432346620723]], "odds": [[0.17478672137962595, 0.07684671750476654, 0.05802043580003126, 0.04239921022422131, 0.02507638159584774, 0.01132720512765149, 0.0037735849913869634], [0.15044213706153967, 0.06660055796188352, 0.051018866482298926, 0.041286500945579986, 0.023449744066910052, 0.009916895061575646, 0.0033018869523777465], [0.08512969453219112, 0.03788355669352583, 0.02889626217594783, 0.022970593050129277, 0.013111479811385187, 0.005676720362864854, 0.001886792795891105], [0.02492184830760795, 0.01121023875603886, 0.008815550494371518, 0.007541497478433943, 0.011710769781231, 0.0015264399070086861, 0.00047171069767614377]], "weekday_effect": 0.0, "trust": 1.0, "holiday_effect": 0.0}, "launch_prior": [-4.8, -2.7, 1.0, 0.7], "pooled": null, "by_age": null, "survival": {"comebacks": {"rates": [[0.33962264150943394, 0.06979269772463595, 0.030938214366957702, 0.017932805651707743, 0.07298543555458911, 0.08, 0.08, 0.01542704303725922, 0.00944327307349177, 0.005588953281421378], [0.7183098591549297, 0.2025269599678203, 0.09929523654643195, 0.06058666279621543, 0.0724323560468231, 0.08, 0.08, 0.015310137776579495, 0.009371712483580917, 0.005546600509168566], [0.9333333333333333, 0.32998316455372223, 0.1796200837478836, 0.1166666666666667, 0.07235903100554053, 0.08, 0.08, 0.015294638950560581, 0.00936222527037605, 0.005540985550143211], [0.9928914163852851, 0.25982953415113474, 0.12390849831828442, 0.07448621090571027, 0.04229040528737093, 0.06451612903225806, 0.07407407407407407, 0.008221465711483111, 0.005032561689908753, 0.0029784961158992322]]}, "trusts_curves": true, "usual": [], "network": null}, "weights": {"sparse": {"pooled": 0.00013333333333333334, "imapa": 1.5, "tsb": 0.5, "ses": 1.0, "seasonal_average": 1.8, "moving_average": 0.2}, "short": {"pooled": 0.00013333333333333334, "ses": 1.5, "naive": 1.0, "damped_trend": 1.5, "seasonal_average": 1.0, "bass": 0.5, "by_age": 3.0}, "new": {"pooled": 0.00013333333333333334, "ses": 1.5, "naive": 0.5, "damped_trend": 1.0, "imapa": 1.0, "seasonal_average": 0.5, "bass": 0.5, "bass_k": 0.2, "by_age": 2.0}, "established": {"pooled": 0.0001, "ses": 1.0, "imapa": 1.0, "seasonal_average": 1.0, "damped_trend": 0.7, "theta": 1.0, "gompertz": 0.5, "holt_winters_add": 0.3, "holt_winters_mul": 0.3, "moving_average": 0.3, "seasonal_naive": 0.3, "by_age": 1.0}, "declining": {"pooled": 0.0001, "ses": 1.0, "imapa": 1.0, "naive": 0.3, "seasonal_average": 0.5, "damped_trend": 0.7, "theta": 1.0, "gompertz": 1.0, "holt_winters_add": 0.2, "holt_winters_mul": 0.2, "moving_average": 0.3, "seasonal_naive": 0.1, "by_age": 1.5}}}, "holdout_ensemble": {"shocks": {"holes": [], "falls": [], "jumps": [], "busy": []}, "seasonality": {"shared": [-0.040421270519451505, -0.04551767464559961, -0.023669618262308494, -0.011103226672852358, 0.01893114832298616, 0.03805671317439771, 0.02491830523464736, 0.03940351724807569, 0.01061902148621987, -0.02100712768446674, 0.0009050665053084982, 0.008885145813043378], "families": {"Exhausts": [-0.03262869513017643, -0.031811569207499044, -0.018527702988393655, -0.011821934969037676, 0.015949235477970426, 0.02896346026261401, 0.011001178022288172, 0.030570960913414626, 0.008661682942358268, -0.015157978785184836, 0.004322514347030413, 0.010478849114615685]}, "shape": [[1.080011732537328, 0.6673607221978118, 0.1838008288775622, -0.139795998318958, -0.33931466683672595, -0.5598215198451086, -0.6784631587929716, -0.5569731940282889, -0.13969916018121686, 0.031019063601816648, 0.1997245625443947, 0.25215078824435666], [0.6673607221978118, 1.4295243925350372, 0.44091949652857587, 0.001456036933289676, -0.4055480580990429, -0.6272341875909894, -0.9312865710495042, -0.6664971416667677, -0.21865707018436298, 0.08351468584207301, 0.13316500437051412, 0.09328269018336591], [0.1838008288775622, 0.44091949652857587, 0.8438544919063724, 0.19290123685655086, -0.07991776193044461, -0.30140483367453136, -0.40337111523861585, -0.3964653390265563, -0.19062355412462456, -0.14629832922193173, -0.0503325100215751, -0.0930626109307815], [-0.139795998318958, 0.001456036933289672, 0.19290123685655086, 0.7610777791057606, 0.20971522950310975, 0.03364131864666105, -0.10148236218713769, -0.13448119673713357, -0.22589826002996852, -0.19488077619861274, -0.24057261897371815, -0.1616803885998428], [-0.33931466683672595, -0.4055480580990429, -0.07991776193044461, 0.20971522950310975, 0.878789156010528, 0.4031282463533345, 0.3101923774100334, 0.06679685725069719, -0.1584625263442653, -0.3226394018333659, -0.3043697040130778, -0.2583697474707797], [-0.5598215198451086, -0.6272341875909894, -0.30140483367453136, 0.03364131864666105, 0.4031282463533345, 1.1039562602137607, 0.7123178811680977, 0.3580984427751239, -0.13652638176530155, -0.3103711305416203, -0.42139999206493606, -0.25438410367448944], [-0.6784631587929716, -0.9312865710495042, -0.40337111523861585, -0.10148236218713769, 0.3101923774100334, 0.7123178811680977, 1.519664011654506, 0.7017918302245468, 0.013913377363711999, -0.3661585569433601, -0.438211075529778, -0.33890663807952753], [-0.5569731940282889, -0.6664971416667677, -0.3964653390265563, -0.13448119673713357, 0.06679685725069723, 0.3580984427751239, 0.7017918302245468, 1.0942030143201615, 0.19547542936437273, -0.14493964739629384, -0.3151470108463828, -0.20186204423347862], [-0.13969916018121686, -0.21865707018436298, -0.19062355412462456, -0.22589826002996852, -0.1584625263442653, -0.13652638176530155, 0.013913377363711997, 0.19547542936437273, 0.7680924292704961, 0.20687903777339917, 0.023293533426359432, -0.13778685456859915], [0.031019063601816648, 0.08351468584207299, -0.14629832922193173, -0.19488077619861274, -0.3226394018333659, -0.3103711305416203, -0.3661585569433601, -0.14493964739629384, 0.20687903777339917, 0.8366948020450655, 0.28933357859941217, 0.03784667427341855], [0.19972456254439472, 0.13316500437051415, -0.0503325100215751, -0.24057261897371815, -0.3043697040130778, -0.42139999206493606, -0.438211075529778, -0.3151470108463828, 0.023293533426359432, 0.28933357859941217, 0.8729379640267084, 0.2515782684820794], [0.25215078824435666, 0.09328269018336591, -0.0930626109307815, -0.1616803885998428, -0.2583697474707797, -0.25438410367448944, -0.33890663807952753, -0.20186204423347862, -0.13778685456859915, 0.03784667427341855, 0.2515782684820794, 0.8111939663742783]], "odds": [[0.17497892007767532, 0.07789710782217217, 0.06278264609760136, 0.0445911776809105, 0.0235887702038186, 0.016083046853400396, 0.003775680089569738], [0.15088469409463803, 0.06739937396553367, 0.05308093447805003, 0.037543650415836065, 0.02034261659116137, 0.012910758242203663, 0.0033038629515326997], [0.0862015999948926, 0.03851165212407487, 0.02941727342392677, 0.0202829492976531, 0.01151175727205728, 0.0061646760768265104, 0.0018888541237262089], [0.022053241400644276, 0.009836814521806882, 0.00747542035489267, 0.005406516196660537, 0.008419839408527254, 0.0031907606134194376, 0.0004754056267879307]], "weekday_effect": -0.12698716222839201, "trust": 1.0, "holiday_effect": 0.0}, "launch_prior": [-4.8, -2.7, 1.0, 0.7], "pooled": null, "by_age": null, "survival": {"comebacks": {"rates": [[0.3829787234042553, 0.08783226677892991, 0.040134530054871914, 0.024177364999214475, 0.0573990217498397, 0.08, 0.08, 0.012132518934809279, 0.007426613712945746, 0.004395403665423115], [0.7183098591549297, 0.2025269599678203, 0.09929523654643195, 0.06058666279621543, 0.0724323560468231, 0.08, 0.08, 0.015310137776579495, 0.009371712483580917, 0.005546600509168566], [0.9333333333333333, 0.32998316455372223, 0.1796200837478836, 0.1166666666666667, 0.07235903100554053, 0.08, 0.08, 0.015294638950560581, 0.00936222527037605, 0.005540985550143211], [0.9991978609625668, 0.35326979161686206, 0.19229571800014542, 0.12489973262032088, 0.07746534535935015, 0.08, 0.08, 0.01637396841813738, 0.010022909425724398, 0.005932008117136703]]}, "trusts_curves": true, "usual": [], "network": null}, "weights": {"sparse": {"pooled": 0.00013333333333333334, "imapa": 1.5, "tsb": 0.5, "ses": 1.0, "seasonal_average": 1.8, "moving_average": 0.2}, "short": {"pooled": 0.00013333333333333334, "ses": 1.5, "naive": 1.0, "damped_trend": 1.5, "seasonal_average": 1.0, "bass": 0.5, "by_age": 3.0}, "new": {"pooled": 0.00013333333333333334, "ses": 1.5, "naive": 0.5, "damped_trend": 1.0, "imapa": 1.0, "seasonal_average": 0.5, "bass": 0.5, "bass_k": 0.2, "by_age": 2.0}, "established": {"pooled": 0.0001, "ses": 1.0, "imapa": 1.0, "seasonal_average": 1.0, "damped_trend": 0.7, "theta": 1.0, "gompertz": 0.5, "holt_winters_add": 0.3, "holt_winters_mul": 0.3, "moving_average": 0.3, "seasonal_naive": 0.3, "by_age": 1.0}, "declining": {"pooled": 0.0001, "ses": 1.0, "imapa": 1.0, "naive": 0.3, "seasonal_average": 0.5, "damped_trend": 0.7, "theta": 1.0, "gompertz": 1.0, "holt_winters_add": 0.2, "holt_winters_mul": 0.2, "moving_average": 0.3, "seasonal_naive": 0.1, "by_age": 1.5}}}, "calibration": {"network": null, "scores": {}}, "locations": {"shocks": {"holes": [], "falls": [], "jumps": [], "busy": []}, "ensemble": {"shocks": {"holes": [], "falls": [], "jumps": [], "busy": []}, "seasonality": {"shared": [-0.14189310354058332, -0.18046668671890706, -0.05977436753628556, -0.0271298365879564, 0.07911462675386254, 0.10996843043741238, 0.16831444139566254, 0.10456669150593514, 0.027186442013541152, -0.05169708105818421, -0.03787476504185594, 0.0096852083773587], "families": {"Exhausts": [-0.1437034834301875, -0.17562072614109644, -0.060577346735684705, -0.023160431424834108, 0.0723574928200919, 0.10771709291128553, 0.16207178077346848, 0.10676331360596732, 0.020724770336847324, -0.04328422748769695, -0.03472710471053937, 0.01143886948237847], "Filters": [-0.16175304797002418, -0.21057788526690108, -0.07192923570585964, -0.023712715977553794, 0.08341347930585984, 0.12894634739299093, 0.20119480058600508, 0.11950935277378537, 0.029632908804729713, -0.05979989289223413, -0.049443308866322255, 0.014519197815524075]}, "shape": [[1.1589170531921282, 0.7970906517337689, 0.2633370989546976, -0.11132100911430316, -0.3360940857532357, -0.6224138421660004, -0.7891419152228738, -0.6483308826584079, -0.23073095560722698, 0.054495837754572854, 0.2205244381313384, 0.243667610755542], [0.7970906517337689, 1.5356308767678513, 0.5052757958871291, 0.02432987855435938, -0.40195631800282444, -0.694274152728676, -1.0397318760789482, -0.7626005538354543, -0.33973865039305456, 0.1108835045275785, 0.1609473513340902, 0.10414349223418098], [0.2633370989546976, 0.5052757958871291, 0.8762768911655265, 0.207502264940984, -0.07510150559538317, -0.3471722082092606, -0.47882320873602835, -0.4577254152531759, -0.23237129199325277, -0.12617240978766983, -0.030519714594847407, -0.10450629677871881], [-0.11132100911430318, 0.024329878554359377, 0.207502264940984, 0.7127288249737587, 0.1860223509779758, 0.00517942389138513, -0.138116578199735, -0.14938852146677328, -0.2169566860143081, -0.1740418694306953, -0.20711943717106118, -0.1388186419415865], [-0.3360940857532357, -0.40195631800282444, -0.07510150559538317, 0.1860223509779758, 0.8194201790362017, 0.3776284324848747, 0.29454396109378683, 0.07439162843100297, -0.08920334351208427, -0.31348430940468264, -0.28014976619491805, -0.25601722356071327], [-0.6224138421660003, -0.694274152728676, -0.3471722082092606, 0.00517942389138513, 0.3776284324848748, 1.0864442634214457, 0.7526373633568177, 0.4179390146066266, -0.03014174201534063, -0.30803314814412347, -0.4028585678459045, -0.23493483665184386], [-0.7891419152228738, -1.0397318760789482, -0.47882320873602835, -0.138116578199735, 0.29454396109378683, 0.7526373633568177, 1.5482531150573757, 0.7770551124909459, 0.150886476189654, -0.36664865903353216, -0.4181375334644964, -0.2927762574529661], [-0.6483308826584079, -0.7626005538354543, -0.4577254152531759, -0.14938852146677328, 0.07439162843100297, 0.4179390146066266, 0.7770551124909459, 1.1810528985171442, 0.259980311477577, -0.1772875909943939, -0.3266360745866078, -0.18844992672848324], [-0.23073095560722698, -0.33973865039305456, -0.23237129199325277, -0.2169566860143081, -0.08920334351208427, -0.03014174201534063, 0.150886476189654, 0.259980311477577, 0.7386564587363582, 0.1533734249802439, -0.026027772819805693, -0.13772622902875983], [0.054495837754572854, 0.1108835045275785, -0.12617240978766983, -0.1740418694306953, -0.31348430940468264, -0.30803314814412347, -0.36664865903353216, -0.17728759099439392, 0.1533734249802439, 0.8088689249181985, 0.2830660187691961, 0.05498027584530792], [0.2205244381313384, 0.1609473513340902, -0.03051971459484742, -0.2071194371710612, -0.28014976619491805, -0.4028585678459045, -0.4181375334644963, -0.3266360745866078, -0.026027772819805693, 0.2830660187691961, 0.8051117696744927, 0.22179928876852384], [0.243667610755542, 0.10414349223418098, -0.10450629677871881, -0.1388186419415865, -0.25601722356071327, -0.2349348366518439, -0.2927762574529661, -0.18844992672848324, -0.13772622902875983, 0.05498027584530792, 0.22179928876852384, 0.7286387445395169]], "odds": [[0.1744906889549887, 0.07631418650019617, 0.059645593351521996, 0.04671200902626473, 0.025140091556765533, 0.011116129644143536, 0.003703704738885647], [0.14973364919631993, 0.06596290767178287, 0.05098603914798694, 0.03818565113457262, 0.021931744843756172, 0.009727539639589874, 0.003240741844273532], [0.08443451938011695, 0.037445484349493297, 0.028487908329137206, 0.019654625872516648, 0.01182968566287361, 0.005560203525755248, 0.0018518530023038185], [0.028191579016190484, 0.012594504435573448, 0.010499596968365518, 0.011414879396512805, 0.009233453844934292, 0.0014480587531089631, 0.0004629702120694113]], "weekday_effect": -0.0, "trust": 1.0, "holiday_effect": 0.0}, "launch_prior": [-4.8, -2.7, 1.0, 0.7], "pooled": null, "by_age": null, "survival": {"comebacks": {"rates": [[0.4067796610169491, 0.0772009011024473, 0.033560900234820785, 0.01927717022392063, 0.07809068514895186, 0.08, 0.08, 0.016506147445004744, 0.01010381946417326, 0.005979894313095398], [0.7727272727272728, 0.214577656895081, 0.1045855551931427, 0.06360931051946449, 0.07590882829293417, 0.08, 0.08, 0.01604496502740105, 0.009821518345572213, 0.00581281582760892], [0.9491525423728814, 0.3355760995461582, 0.18266449194700027, 0.11864406779661019, 0.07358545525987172, 0.08, 0.08, 0.01555387011921415, 0.009520907054619712, 0.0056349005594676736], [0.9949968730456534, 0.26023712609961586, 0.12407875463575174, 0.0745809254057708, 0.04233962688909747, 0.06451612903225806, 0.07407407407407407, 0.00823026572802502, 0.005037948396814009, 0.0029816842110649538]]}, "trusts_curves": true, "usual": [], "network": null}, "weights": {"sparse": {"pooled": 0.00013333333333333334, "imapa": 1.5, "tsb": 0.5, "ses": 1.0, "seasonal_average": 1.8, "moving_average": 0.2}, "short": {"pooled": 0.00013333333333333334, "ses": 1.5, "naive": 1.0, "damped_trend": 1.5, "seasonal_average": 1.0, "bass": 0.5, "by_age": 3.0}, "new": {"pooled": 0.00013333333333333334, "ses": 1.5, "naive": 0.5, "damped_trend": 1.0, "imapa": 1.0, "seasonal_average": 0.5, "bass": 0.5, "bass_k": 0.2, "by_age": 2.0}, "established": {"pooled": 0.0001, "ses": 1.0, "imapa": 1.0, "seasonal_average": 1.0, "damped_trend": 0.7, "theta": 1.0, "gompertz": 0.5, "holt_winters_add": 0.3, "holt_winters_mul": 0.3, "moving_average": 0.3, "seasonal_naive": 0.3, "by_age": 1.0}, "declining": {"pooled": 0.0001, "ses": 1.0, "imapa": 1.0, "naive": 0.3, "seasonal_average": 0.5, "damped_trend": 0.7, "theta": 1.0, "gompertz": 1.0, "holt_winters_add": 0.2, "holt_winters_mul": 0.2, "moving_average": 0.3, "seasonal_naive": 0.1, "by_age": 1.5}}}, "calibration": {"network": null, "scores": {}}}, "running": {"weights": {"origin": 24300, "weekdays": [1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0], "places": [1.0, 1.0, 1.0, 1.0, 1.0, 1.0], "days_off": [20081, 20082, 20083], "off_factors": [0.0, 0.0, 0.0]}, "by_day": false, "gains": {"gains": [0.0, 0.1, 0.3, 0.6], "carries": [0.6, 0.6, 0.6, 0.6]}, "lag": 0}, "credited": []}', '00c2e80b996084dc7a79c03ccd18337bb1b6ba4b2188064d0bf14cb01ad3c441');
INSERT INTO public.forecaster_location VALUES
	(3, '007', 'North', '2025-01-01', 268.353709, 248.921654, 288.16011, 239.170506, 299.192504, 0.6708842727356107),
	(3, '007', 'North', '2025-02-01', 48.29436, 44.600271, 52.063712, 42.752343, 54.169233, 0.6715493343220829),
	(3, '007', 'North', '2025-03-01', 61.559692, 57.05218, 66.15503, 54.791681, 68.716125, 0.6712486421810935),
	(3, '007', 'North', '2025-04-01', 68.311185, 63.31452, 73.405104, 60.808565, 76.24392, 0.6709266099357393),
	(3, '007', 'North', '2025-05-01', 76.998953, 71.42913, 82.675961, 68.63399, 85.837953, 0.6706318557117297),
	(3, '007', 'North', '2025-06-01', 83.027938, 76.99738, 89.175033, 73.971713, 92.59956, 0.670685894238275),
	(3, '007', 'North', '2025-07-01', 90.363758, 83.795532, 97.059006, 80.500241, 100.789046, 0.6697878029953173),
	(3, '007', 'North', '2025-08-01', 81.572948, 75.370618, 87.900873, 72.266879, 91.434466, 0.6703129272066333),
	(3, '007', 'North', '2025-09-01', 68.8241, 63.322473, 74.442987, 60.577641, 77.58914, 0.671286940609163),
	(3, '007', 'North', '2025-10-01', 63.996462, 58.594616, 69.520045, 55.908871, 72.622415, 0.6711256770885363),
	(3, '007', 'North', '2025-11-01', 63.950815, 58.457337, 69.570341, 55.729197, 72.729858, 0.6710383363434813),
	(3, '007', 'North', '2025-12-01', 74.655558, 68.28523, 81.171054, 65.120229, 84.832872, 0.6705457903146237),
	(3, '007', 'Süd', '2025-01-01', 131.646291, 120.941242, 142.583538, 115.606041, 148.713421, 0.3291157272643894),
	(3, '007', 'Süd', '2025-02-01', 23.620475, 21.587513, 25.700176, 20.578045, 26.8696, 0.32845066567791714),
	(3, '007', 'Süd', '2025-03-01', 30.149532, 27.671213, 32.682206, 26.436908, 34.102535, 0.3287513578189065),
	(3, '007', 'Süd', '2025-04-01', 33.504996, 30.757391, 36.312715, 29.388764, 37.887078, 0.32907339006426073),
	(3, '007', 'Süd', '2025-05-01', 37.816579, 34.753704, 40.945618, 33.226841, 42.698924, 0.3293681442882703),
	(3, '007', 'Süd', '2025-06-01', 40.767625, 37.452881, 44.15426, 35.800863, 46.05232, 0.3293141057617251),
	(3, '007', 'Süd', '2025-07-01', 44.550251, 40.933648, 48.245166, 39.131009, 50.315819, 0.3302121970046827),
	(3, '007', 'Süd', '2025-08-01', 40.120883, 36.709147, 43.610093, 35.013691, 45.57069, 0.32968707279336684),
	(3, '007', 'Süd', '2025-09-01', 33.701505, 30.681033, 36.794367, 29.185362, 38.537771, 0.32871305939083695),
	(3, '007', 'Süd', '2025-10-01', 31.360435, 28.392588, 34.403502, 26.928725, 36.124778, 0.3288743229114638),
	(3, '007', 'Süd', '2025-11-01', 31.350469, 28.332001, 34.446809, 26.84509, 36.200204, 0.32896166365651874),
	(3, '007', 'Süd', '2025-12-01', 36.679952, 33.177065, 40.272454, 31.450465, 42.305719, 0.3294542096853763),
	(3, 'FADING', 'North', '2025-01-01', 327.429073, 174.854659, 502.320042, 123.343147, 629.394996, 0.6674452853620687),
	(3, 'FADING', 'North', '2025-02-01', 289.771872, 123.288994, 488.521154, 75.844598, 644.418832, 0.6663399985775945),
	(3, 'FADING', 'North', '2025-03-01', 314.966627, 119.876592, 552.289244, 68.812443, 744.744616, 0.6598075905906492),
	(3, 'FADING', 'North', '2025-04-01', 317.282447, 102.682925, 585.277891, 53.169459, 812.484525, 0.6536483923349814),
	(3, 'FADING', 'North', '2025-05-01', 324.699616, 92.896345, 619.773682, 44.399009, 877.840918, 0.6502813175429102),
	(3, 'FADING', 'North', '2025-06-01', 324.91055, 79.070969, 645.506272, 33.950181, 936.713114, 0.6459075317408494),
	(3, 'FADING', 'North', '2025-07-01', 324.709537, 67.949211, 666.871855, 26.349404, 988.010198, 0.6415387122722476),
	(3, 'FADING', 'North', '2025-08-01', 289.542309, 45.816972, 626.889136, 14.657322, 961.468324, 0.6358761422810901),
	(3, 'FADING', 'North', '2025-09-01', 241.185699, 25.762454, 554.330937, 6.25119, 886.85995, 0.642359017355275),
	(3, 'FADING', 'North', '2025-10-01', 218.268258, 15.179527, 528.029529, 2.712438, 879.20048, 0.6420331248491562),
	(3, 'FADING', 'North', '2025-11-01', 209.530166, 10.747155, 522.237376, 1.544417, 891.964595, 0.637918859881416),
	(3, 'FADING', 'North', '2025-12-01', 220.290445, 9.33044, 558.220352, 1.169229, 967.850833, 0.6300234951252682),
	(3, 'FADING', 'Süd', '2025-01-01', 163.141585, 65.396314, 281.020358, 38.774763, 375.172873, 0.3325547146379314),
	(3, 'FADING', 'Süd', '2025-02-01', 145.099024, 45.569664, 269.981472, 23.143176, 376.683185, 0.33366000142240554),
	(3, 'FADING', 'Süd', '2025-03-01', 162.3947, 51.345262, 301.585061, 26.189886, 420.306418, 0.3401924094093508),
	(3, 'FADING', 'Süd', '2025-04-01', 168.119875, 48.486537, 320.22055, 23.29589, 452.984759, 0.3463516076650186),
	(3, 'FADING', 'Süd', '2025-05-01', 174.62215, 47.415557, 337.837387, 21.896017, 482.388957, 0.34971868245708987),
	(3, 'FADING', 'Süd', '2025-06-01', 178.118962, 43.713652, 353.179266, 18.874946, 511.891004, 0.35409246825915064),
	(3, 'FADING', 'Süd', '2025-07-01', 181.432229, 40.970812, 366.600501, 16.728798, 537.594475, 0.35846128772775254),
	(3, 'FADING', 'Süd', '2025-08-01', 165.801569, 30.734824, 348.839332, 10.970093, 524.930599, 0.36412385771891),
	(3, 'FADING', 'Süd', '2025-09-01', 134.282991, 16.004125, 303.967465, 4.196533, 480.920945, 0.357640982644725),
	(3, 'FADING', 'Süd', '2025-10-01', 121.695911, 9.706704, 290.002948, 1.913041, 477.026706, 0.3579668751508439),
	(3, 'FADING', 'Süd', '2025-11-01', 118.928795, 7.917188, 289.029449, 1.371171, 483.075413, 0.36208114011858406),
	(3, 'FADING', 'Süd', '2025-12-01', 129.363888, 8.764412, 313.816135, 1.53709, 523.709553, 0.3699765048747319),
	(3, 'NEW', 'North', '2025-01-01', 300, 300, 300, 300, 300, 1),
	(3, 'NEW', 'North', '2025-02-01', 79.301936, 74.376451, 84.308564, 71.88534, 87.077414, 1),
	(3, 'NEW', 'North', '2025-03-01', 81.059569, 75.913741, 86.292076, 73.313893, 89.188611, 1),
	(3, 'NEW', 'North', '2025-04-01', 81.821796, 76.497931, 87.23762, 73.811367, 90.238939, 1),
	(3, 'NEW', 'North', '2025-05-01', 83.54274, 77.999794, 89.183352, 75.205401, 92.312032, 1),
	(3, 'NEW', 'North', '2025-06-01', 126.284538, 103.60487, 152.938759, 93.025754, 168.989962, 1),
	(3, 'NEW', 'North', '2025-07-01', 85.085918, 79.191717, 91.088645, 76.226859, 94.424955, 1),
	(3, 'NEW', 'North', '2025-08-01', 82.522373, 76.617034, 88.540108, 73.65176, 91.890075, 1),
	(3, 'NEW', 'North', '2025-09-01', 82.781962, 76.733921, 88.947579, 73.700475, 92.383443, 1),
	(3, 'NEW', 'North', '2025-10-01', 84.287409, 78.034888, 90.663388, 74.901577, 94.219243, 1),
	(3, 'NEW', 'North', '2025-11-01', 84.353278, 77.970899, 90.864252, 74.776148, 94.499125, 1),
	(3, 'NEW', 'North', '2025-12-01', 89.844474, 83.044487, 96.781514, 79.640762, 100.65431, 1),
	(3, 'OLD', 'North', '2025-01-01', 0, 0, 0, 0, 0, 1),
	(3, 'OLD', 'North', '2025-02-01', 0, 0, 0, 0, 0, 1),
	(3, 'OLD', 'North', '2025-03-01', 0, 0, 0, 0, 0, 1),
	(3, 'OLD', 'North', '2025-04-01', 0, 0, 0, 0, 0, 1),
	(3, 'OLD', 'North', '2025-05-01', 0, 0, 0, 0, 0, 1),
	(3, 'OLD', 'North', '2025-06-01', 0, 0, 0, 0, 0, 1),
	(3, 'OLD', 'North', '2025-07-01', 0, 0, 0, 0, 0, 1),
	(3, 'OLD', 'North', '2025-08-01', 0, 0, 0, 0, 0, 1),
	(3, 'OLD', 'North', '2025-09-01', 0, 0, 0, 0, 0, 1),
	(3, 'OLD', 'North', '2025-10-01', 0, 0, 0, 0, 0, 1),
	(3, 'OLD', 'North', '2025-11-01', 0, 0, 0, 0, 0, 1),
	(3, 'OLD', 'North', '2025-12-01', 0, 0, 0, 0, 0, 1),
	(3, 'PROMOTED', 'North', '2025-01-01', 163.93997, 148.708792, 179.936802, 141.046675, 188.842846, 1),
	(3, 'PROMOTED', 'North', '2025-02-01', 221.557853, 206.241428, 237.16875, 198.463089, 245.769654, 1),
	(3, 'PROMOTED', 'North', '2025-03-01', 408.788137, 334.535829, 496.688345, 300.062413, 549.862042, 1),
	(3, 'PROMOTED', 'North', '2025-04-01', 187.737273, 173.785648, 202.002471, 166.708996, 209.871089, 1),
	(3, 'PROMOTED', 'North', '2025-05-01', 239.049054, 220.87842, 257.645096, 211.668065, 267.909226, 1),
	(3, 'PROMOTED', 'North', '2025-06-01', 217.043187, 202.616435, 231.723771, 195.342741, 239.866019, 1),
	(3, 'PROMOTED', 'North', '2025-07-01', 253.080002, 231.312146, 275.561711, 220.315194, 288.01327, 1),
	(3, 'PROMOTED', 'North', '2025-08-01', 173.56586, 156.532443, 191.397366, 147.982242, 201.340503, 1),
	(3, 'PROMOTED', 'North', '2025-09-01', 183.516171, 167.419706, 200.123302, 159.29908, 209.331911, 1),
	(3, 'PROMOTED', 'North', '2025-10-01', 174.786704, 157.432773, 192.928806, 148.726477, 203.048635, 1),
	(3, 'PROMOTED', 'North', '2025-11-01', 251.739795, 229.167912, 275.03092, 217.795169, 287.960775, 1),
	(3, 'PROMOTED', 'North', '2025-12-01', 239.818533, 221.998, 257.980847, 213.040591, 268.082583, 1),
	(3, 'Öl 5%', 'North', '2025-01-01', 0.732477, 0, 2, 0, 5, 1),
	(3, 'Öl 5%', 'North', '2025-02-01', 0.717445, 0, 2, 0, 4, 1),
	(3, 'Öl 5%', 'North', '2025-03-01', 0.719465, 0, 2, 0, 4, 1),
	(3, 'Öl 5%', 'North', '2025-04-01', 0.763478, 0, 2, 0, 5, 1),
	(3, 'Öl 5%', 'North', '2025-05-01', 0.780566, 0, 2, 0, 5, 1),
	(3, 'Öl 5%', 'North', '2025-06-01', 0.833612, 0, 3, 0, 5, 1),
	(3, 'Öl 5%', 'North', '2025-07-01', 0.868358, 0, 3, 0, 5, 1),
	(3, 'Öl 5%', 'North', '2025-08-01', 0.794819, 0, 3, 0, 5, 1),
	(3, 'Öl 5%', 'North', '2025-09-01', 0.771035, 0, 2, 0, 5, 1),
	(3, 'Öl 5%', 'North', '2025-10-01', 0.740609, 0, 2, 0, 5, 1),
	(3, 'Öl 5%', 'North', '2025-11-01', 0.773269, 0, 2, 0, 5, 1),
	(3, 'Öl 5%', 'North', '2025-12-01', 0.862893, 0, 3, 0, 5, 1),
	(3, 'PLANNED', 'North', '2025-01-01', 0, 0, 0, 0, 0, 0.7287968315923707),
	(3, 'PLANNED', 'North', '2025-02-01', 0, 0, 0, 0, 0, 0.7287968315923707),
	(3, 'PLANNED', 'North', '2025-03-01', 0, 0, 0, 0, 0, 0.7287968315923707),
	(3, 'PLANNED', 'North', '2025-04-01', 935.604485, 253.025032, 1811.934219, 116.533819, 2588.797553, 0.7287968315923707),
	(3, 'PLANNED', 'North', '2025-05-01', 1017.757565, 275.287531, 1970.954403, 126.800782, 2815.927443, 0.7287968315923707),
	(3, 'PLANNED', 'North', '2025-06-01', 1093.725328, 295.873889, 2118.001928, 136.29475, 3025.956682, 0.7287968315923707),
	(3, 'PLANNED', 'North', '2025-07-01', 1166.829801, 315.684334, 2259.507102, 145.430888, 3228.069732, 0.7287968315923707),
	(3, 'PLANNED', 'North', '2025-08-01', 1124.841454, 304.305989, 2178.232072, 140.183448, 3111.983911, 0.7287968315923707),
	(3, 'PLANNED', 'North', '2025-09-01', 943.447079, 255.150281, 1827.114792, 117.513936, 2610.480096, 0.7287968315923707),
	(3, 'PLANNED', 'North', '2025-10-01', 842.980236, 227.924984, 1632.645433, 104.958251, 2332.717845, 0.7287968315923707),
	(3, 'PLANNED', 'North', '2025-11-01', 862.703617, 233.26978, 1670.823137, 107.423148, 2387.247386, 0.7287968315923707),
	(3, 'PLANNED', 'North', '2025-12-01', 963.823535, 260.672055, 1866.556623, 120.060453, 2666.8152, 0.7287968315923707),
	(3, 'PLANNED', 'Süd', '2025-01-01', 0, 0, 0, 0, 0, 0.27120316840762926),
	(3, 'PLANNED', 'Süd', '2025-02-01', 0, 0, 0, 0, 0, 0.27120316840762926),
	(3, 'PLANNED', 'Süd', '2025-03-01', 0, 0, 0, 0, 0, 0.27120316840762926),
	(3, 'PLANNED', 'Süd', '2025-04-01', 348.161366, 93.835642, 674.845164, 43.119724, 964.683483, 0.27120316840762926),
	(3, 'PLANNED', 'Süd', '2025-05-01', 378.732541, 102.119955, 734.020586, 46.940185, 1049.204252, 0.27120316840762926),
	(3, 'PLANNED', 'Süd', '2025-06-01', 407.002008, 109.780558, 788.740665, 50.473023, 1127.361414, 0.27120316840762926),
	(3, 'PLANNED', 'Süd', '2025-07-01', 434.205975, 117.152439, 841.398284, 53.872719, 1202.572747, 0.27120316840762926),
	(3, 'PLANNED', 'Süd', '2025-08-01', 418.581082, 112.918318, 811.153811, 51.920065, 1159.374305, 0.27120316840762926),
	(3, 'PLANNED', 'Süd', '2025-09-01', 351.079788, 94.626488, 680.494239, 43.484436, 972.752106, 0.27120316840762926),
	(3, 'PLANNED', 'Süd', '2025-10-01', 313.693613, 84.495446, 608.127257, 38.812345, 869.389717, 0.27120316840762926),
	(3, 'PLANNED', 'Süd', '2025-11-01', 321.033166, 86.484341, 622.334152, 39.729553, 889.681549, 0.27120316840762926),
	(3, 'PLANNED', 'Süd', '2025-12-01', 358.662367, 96.681248, 695.17154, 44.432025, 993.715823, 0.27120316840762926),
	(4, '007', 'North', '2025-01-01', 268.353709, 248.921654, 288.16011, 239.170506, 299.192504, 0.6708842727356107),
	(4, '007', 'North', '2025-02-01', 48.28717, 44.593631, 52.055961, 42.745978, 54.161168, 0.6715493343220829),
	(4, '007', 'North', '2025-03-01', 61.558924, 57.051469, 66.154205, 54.790997, 68.715267, 0.6712486421810935),
	(4, '007', 'North', '2025-04-01', 68.305801, 63.30953, 73.399318, 60.803772, 76.237911, 0.6709266099357393),
	(4, '007', 'North', '2025-05-01', 76.999164, 71.429326, 82.676187, 68.634178, 85.838188, 0.6706318557117297),
	(4, '007', 'North', '2025-06-01', 83.024527, 76.994217, 89.17137, 73.968675, 92.595756, 0.670685894238275),
	(4, '007', 'North', '2025-07-01', 90.369588, 83.800938, 97.065267, 80.505434, 100.795549, 0.6697878029953173),
	(4, '007', 'North', '2025-08-01', 81.574379, 75.371939, 87.902414, 72.268146, 91.436069, 0.6703129272066333),
	(4, '007', 'North', '2025-09-01', 68.814067, 63.313242, 74.432135, 60.56881, 77.577829, 0.671286940609163),
	(4, '007', 'North', '2025-10-01', 63.995541, 58.593772, 69.519044, 55.908066, 72.621369, 0.6711256770885363),
	(4, '007', 'North', '2025-11-01', 63.947038, 58.453885, 69.566233, 55.725906, 72.725563, 0.6710383363434813),
	(4, '007', 'North', '2025-12-01', 74.663979, 68.292933, 81.18021, 65.127574, 84.842441, 0.6705457903146237),
	(4, '007', 'Süd', '2025-01-01', 131.646291, 120.941242, 142.583538, 115.606041, 148.713421, 0.3291157272643894),
	(4, '007', 'Süd', '2025-02-01', 23.616959, 21.5843, 25.69635, 20.574982, 26.8656, 0.32845066567791714),
	(4, '007', 'Süd', '2025-03-01', 30.149156, 27.670868, 32.681798, 26.436579, 34.10211, 0.3287513578189065),
	(4, '007', 'Süd', '2025-04-01', 33.502355, 30.754966, 36.309853, 29.386448, 37.884092, 0.32907339006426073),
	(4, '007', 'Süd', '2025-05-01', 37.816682, 34.753799, 40.94573, 33.226932, 42.699041, 0.3293681442882703),
	(4, '007', 'Süd', '2025-06-01', 40.765951, 37.451343, 44.152446, 35.799392, 46.050428, 0.3293141057617251),
	(4, '007', 'Süd', '2025-07-01', 44.553125, 40.936289, 48.248278, 39.133534, 50.319066, 0.3302121970046827),
	(4, '007', 'Süd', '2025-08-01', 40.121586, 36.70979, 43.610858, 35.014305, 45.571489, 0.32968707279336684),
	(4, '007', 'Süd', '2025-09-01', 33.696592, 30.67656, 36.789003, 29.181108, 38.532153, 0.32871305939083695),
	(4, '007', 'Süd', '2025-10-01', 31.359983, 28.39218, 34.403007, 26.928338, 36.124258, 0.3288743229114638),
	(4, '007', 'Süd', '2025-11-01', 31.348618, 28.330328, 34.444775, 26.843505, 36.198066, 0.32896166365651874),
	(4, '007', 'Süd', '2025-12-01', 36.68409, 33.180807, 40.276997, 31.454013, 42.310491, 0.3294542096853763),
	(4, 'FADING', 'North', '2025-01-01', 327.08354, 174.670137, 501.789948, 123.212984, 628.730801, 0.6674452853620687),
	(4, 'FADING', 'North', '2025-02-01', 289.255453, 123.069274, 487.650533, 75.709431, 643.270377, 0.6663399985775945),
	(4, 'FADING', 'North', '2025-03-01', 314.588777, 119.732782, 551.626689, 68.729892, 743.851182, 0.6598075905906492),
	(4, 'FADING', 'North', '2025-04-01', 316.889327, 102.555699, 584.552718, 53.103581, 811.477837, 0.6536483923349814),
	(4, 'FADING', 'North', '2025-05-01', 324.317304, 92.786966, 619.043941, 44.346732, 876.807321, 0.6502813175429102),
	(4, 'FADING', 'North', '2025-06-01', 324.483398, 78.967016, 644.65764, 33.905547, 935.48164, 0.6459075317408494),
	(4, 'FADING', 'North', '2025-07-01', 324.034793, 67.808013, 665.4861, 26.29465, 985.95712, 0.6415387122722476),
	(4, 'FADING', 'North', '2025-08-01', 289.054641, 45.739804, 625.833284, 14.632635, 959.848949, 0.6358761422810901),
	(4, 'FADING', 'North', '2025-09-01', 240.541805, 25.693676, 552.851039, 6.234501, 884.492299, 0.642359017355275),
	(4, 'FADING', 'North', '2025-10-01', 217.643537, 15.136081, 526.518219, 2.704675, 876.68406, 0.6420331248491562),
	(4, 'FADING', 'North', '2025-11-01', 208.839221, 10.711715, 520.51525, 1.539324, 889.023258, 0.637918859881416),
	(4, 'FADING', 'North', '2025-12-01', 219.669166, 9.304126, 556.646018, 1.165931, 965.121229, 0.6300234951252682),
	(4, 'FADING', 'Süd', '2025-01-01', 162.969423, 65.327301, 280.7238, 38.733844, 374.776957, 0.3325547146379314),
	(4, 'FADING', 'Süd', '2025-02-01', 144.840435, 45.488452, 269.500323, 23.101931, 376.011877, 0.33366000142240554),
	(4, 'FADING', 'Süd', '2025-03-01', 162.199883, 51.283666, 301.223264, 26.158468, 419.802197, 0.3401924094093508),
	(4, 'FADING', 'Süd', '2025-04-01', 167.91157, 48.426461, 319.823789, 23.267026, 452.4235, 0.3463516076650186),
	(4, 'FADING', 'Süd', '2025-05-01', 174.416545, 47.359729, 337.439607, 21.870236, 481.820977, 0.34971868245708987),
	(4, 'FADING', 'Süd', '2025-06-01', 177.884793, 43.656182, 352.714949, 18.850132, 511.218033, 0.35409246825915064),
	(4, 'FADING', 'Süd', '2025-07-01', 181.055214, 40.885675, 365.838707, 16.694035, 536.477358, 0.35846128772775254),
	(4, 'FADING', 'Süd', '2025-08-01', 165.522314, 30.683058, 348.251792, 10.951616, 524.046473, 0.36412385771891),
	(4, 'FADING', 'Süd', '2025-09-01', 133.924496, 15.961399, 303.155963, 4.185329, 479.63703, 0.357640982644725),
	(4, 'FADING', 'Süd', '2025-10-01', 121.347597, 9.678922, 289.172911, 1.907566, 475.661375, 0.3579668751508439),
	(4, 'FADING', 'Süd', '2025-11-01', 118.536616, 7.891081, 288.076347, 1.366649, 481.482427, 0.36208114011858406),
	(4, 'FADING', 'Süd', '2025-12-01', 128.999046, 8.739694, 312.931088, 1.532755, 522.232549, 0.3699765048747319),
	(4, 'NEW', 'North', '2025-01-01', 300, 300, 300, 300, 300, 1),
	(4, 'NEW', 'North', '2025-02-01', 79.545755, 74.563625, 84.610663, 72.04486, 87.412762, 1),
	(4, 'NEW', 'North', '2025-03-01', 81.298099, 76.096684, 86.587828, 73.469744, 89.517053, 1),
	(4, 'NEW', 'North', '2025-04-01', 82.088295, 76.70824, 87.561968, 73.994297, 90.596345, 1),
	(4, 'NEW', 'North', '2025-05-01', 83.871814, 78.270505, 89.572478, 75.447625, 92.735426, 1),
	(4, 'NEW', 'North', '2025-06-01', 126.874747, 104.069593, 153.671043, 93.431004, 169.806626, 1),
	(4, 'NEW', 'North', '2025-07-01', 85.276673, 79.331251, 91.332283, 76.341646, 94.699027, 1),
	(4, 'NEW', 'North', '2025-08-01', 82.925752, 76.958888, 89.006821, 73.963623, 92.392971, 1),
	(4, 'NEW', 'North', '2025-09-01', 83.121154, 77.014857, 89.34683, 73.953137, 92.817131, 1),
	(4, 'NEW', 'North', '2025-10-01', 84.592895, 78.284085, 91.026956, 75.123531, 94.616193, 1),
	(4, 'NEW', 'North', '2025-11-01', 0, 0, 0, 0, 0, 1),
	(4, 'NEW', 'North', '2025-12-01', 0, 0, 0, 0, 0, 1),
	(4, 'PROMOTED', 'North', '2025-01-01', 162.370006, 147.095061, 178.488159, 139.422851, 187.478266, 1),
	(4, 'PROMOTED', 'North', '2025-02-01', 221.743456, 206.96423, 236.801068, 199.443808, 245.081908, 1),
	(4, 'PROMOTED', 'North', '2025-03-01', 408.731549, 334.572534, 496.739764, 300.194701, 550.050684, 1),
	(4, 'PROMOTED', 'North', '2025-04-01', 187.111605, 173.593327, 200.94005, 166.722599, 208.553745, 1),
	(4, 'PROMOTED', 'North', '2025-05-01', 238.037852, 220.648977, 255.828607, 211.815646, 265.628642, 1),
	(4, 'PROMOTED', 'North', '2025-06-01', 216.386698, 202.759195, 230.241066, 195.870158, 237.906356, 1),
	(4, 'PROMOTED', 'North', '2025-07-01', 248.492788, 227.84094, 269.824362, 217.388584, 281.61963, 1),
	(4, 'PROMOTED', 'North', '2025-08-01', 171.401263, 154.595297, 189.077021, 146.163579, 198.942391, 1),
	(4, 'PROMOTED', 'North', '2025-09-01', 182.459477, 166.809188, 198.638762, 158.900249, 207.597731, 1),
	(4, 'PROMOTED', 'North', '2025-10-01', 173.635374, 156.522307, 191.603917, 147.936544, 201.630991, 1),
	(4, 'PROMOTED', 'North', '2025-11-01', 250.418681, 228.920187, 272.602916, 218.060291, 284.89003, 1),
	(4, 'PROMOTED', 'North', '2025-12-01', 239.718931, 222.991851, 256.74645, 214.553652, 266.185849, 1),
	(4, 'Öl 5%', 'North', '2025-01-01', 0.736177, 0, 2, 0, 5, 1),
	(4, 'Öl 5%', 'North', '2025-02-01', 0.721344, 0, 2, 0, 4, 1),
	(4, 'Öl 5%', 'North', '2025-03-01', 0.723728, 0, 2, 0, 5, 1),
	(4, 'Öl 5%', 'North', '2025-04-01', 0.768106, 0, 2, 0, 5, 1),
	(4, 'Öl 5%', 'North', '2025-05-01', 0.78556, 0, 2, 0, 5, 1),
	(4, 'Öl 5%', 'North', '2025-06-01', 0.838828, 0, 3, 0, 5, 1),
	(4, 'Öl 5%', 'North', '2025-07-01', 0.871014, 0, 3, 0, 5, 1),
	(4, 'Öl 5%', 'North', '2025-08-01', 0.799898, 0, 3, 0, 5, 1),
	(4, 'Öl 5%', 'North', '2025-09-01', 0.775649, 0, 2, 0, 5, 1),
	(4, 'Öl 5%', 'North', '2025-10-01', 0.745974, 0, 2, 0, 5, 1),
	(4, 'Öl 5%', 'North', '2025-11-01', 0.777428, 0, 2, 0, 5, 1),
	(4, 'Öl 5%', 'North', '2025-12-01', 0.868586, 0, 3, 0, 5, 1),
	(5, 'NEW', 'North', '2025-01-01', 300, 300, 300, 300, 300, 1),
	(5, 'NEW', 'North', '2025-02-01', 79.545755, 74.563625, 84.610663, 72.04486, 87.412762, 1),
	(5, 'NEW', 'North', '2025-03-01', 81.298099, 76.096684, 86.587828, 73.469744, 89.517053, 1),
	(5, 'NEW', 'North', '2025-04-01', 82.088295, 76.70824, 87.561968, 73.994297, 90.596345, 1),
	(5, 'NEW', 'North', '2025-05-01', 83.871814, 78.270505, 89.572478, 75.447625, 92.735426, 1),
	(5, 'NEW', 'North', '2025-06-01', 126.874747, 104.069593, 153.671043, 93.431004, 169.806626, 1),
	(5, 'NEW', 'North', '2025-07-01', 85.276673, 79.331251, 91.332283, 76.341646, 94.699027, 1),
	(5, 'NEW', 'North', '2025-08-01', 82.925752, 76.958888, 89.006821, 73.963623, 92.392971, 1),
	(5, 'NEW', 'North', '2025-09-01', 83.121154, 77.014857, 89.34683, 73.953137, 92.817131, 1),
	(5, 'NEW', 'North', '2025-10-01', 84.592895, 78.284085, 91.026956, 75.123531, 94.616193, 1),
	(5, 'NEW', 'North', '2025-11-01', 0, 0, 0, 0, 0, 1),
	(5, 'NEW', 'North', '2025-12-01', 0, 0, 0, 0, 0, 1);
INSERT INTO public.forecaster_member VALUES
	(1, '007', 1, 1, 1583929279, 1),
	(1, 'FADING', 1, 1, 141269144, 1),
	(1, 'NEW', 1, 1, 905028130, 1),
	(1, 'OLD', 1, 1, 531556978, 1),
	(1, 'PROMOTED', 1, 1, 607571577, 1),
	(1, 'Öl 5%', 1, 1, 215520339, 1),
	(1, 'PLANNED', 1, 1, 818077976, 1),
	(2, '007', 2, 2, 1583929279, 2),
	(2, 'FADING', 2, 2, 141269144, 2),
	(2, 'NEW', 2, 2, 905028130, 2),
	(2, 'OLD', 2, 2, 531556978, 2),
	(2, 'PROMOTED', 2, 2, 607571577, 2),
	(2, 'Öl 5%', 2, 2, 215520339, 2),
	(2, 'PLANNED', 2, 2, 818077976, 2),
	(3, '007', 3, 3, 1583929279, 3),
	(3, 'FADING', 3, 3, 141269144, 3),
	(3, 'NEW', 3, 3, 905028130, 3),
	(3, 'OLD', 3, 3, 531556978, 3),
	(3, 'PROMOTED', 3, 3, 607571577, 3),
	(3, 'Öl 5%', 3, 3, 215520339, 3),
	(3, 'PLANNED', 3, 3, 818077976, 3),
	(4, '007', 4, 4, 1583929279, 4),
	(4, 'FADING', 4, 4, 141269144, 4),
	(4, 'OLD', 4, 4, 531556978, 3),
	(4, 'PROMOTED', 4, 4, 607571577, 4),
	(4, 'Öl 5%', 4, 4, 215520339, 4),
	(4, 'PLANNED', 4, 4, 818077976, 3),
	(4, 'NEW', 5, 5, 905028130, 5);
INSERT INTO public.forecaster_orders VALUES
	(3, '007', 'North', 'Müller & Co', 'short', 20, 5, 48, 0, 92, 867.47335, 72, 198, '2025-02-20', '2025-01-14', 14.362715, 0, 0, 'Süd', 62, 'Order 72. Demand through 2025-03-05 (lead time 45 days + review 14) should be 108, and 125 covers it at 98%. 125 - 20 on hand - 48 on order + 5 backordered = 62. With packs of 12, that is 72. It runs out on 2025-01-14, and is 14 short before an order could arrive on 2025-02-20. Süd could supply 62 instead.', '{"step":5,"stock":[15.0,6.4,-2.2,-9.0,28.7,20.1,11.5,2.9,-5.7,-14.4,49.0,39.1,23.9,8.6,-6.6,-21.8,-37.0,-52.2,-63.6,-75.0,-86.4,-97.7,-109.1,-120.5,-132.9,-145.3,-157.8]}'),
	(3, '007', 'Süd', 'Müller & Co', 'excess', 900, 0, 0, 0, 47, 425.744796, 0, 0, '2025-02-25', NULL, 0, 457, 1256.75, NULL, 0, 'No order. Demand through 2025-03-10 (lead time 50 days + review 14) should be 60, and 66 covers it at 85%. 66 - 900 on hand = -834. 457 is excess: 443 covers the next year.', '{"step":5,"stock":[900.0,895.8,891.6,887.4,883.2,879.0,874.8,870.5,866.3,862.1,857.9,853.0,845.6,838.1,830.7,823.2,815.8,808.3,802.7,797.1,791.6,786.0,780.4,774.8,768.7,762.6,756.5]}'),
	(3, 'FADING', 'North', 'Müller & Co', 'ok', 700, 0, 0, 0, 470, 3367.838952, 0, 0, '2025-02-05', '2025-03-14', 0, 0, 0, NULL, 0, 'No order. Demand through 2025-02-11 (lead time 30 days + review 7) should be 388, and 572 covers it at 95%. 572 - 700 on hand = -128.', '{"step":3,"stock":[700.0,668.3,636.6,604.9,573.3,541.6,509.9,478.2,446.5,415.0,384.0,352.9,321.9,290.8,259.8,228.8,197.7,166.7,135.6,105.1,74.6,44.2,13.7,-16.8,-47.3,-77.8,-108.2]}'),
	(3, 'FADING', 'Süd', 'Müller & Co', 'short', 0, 0, 0, 0, 274, 1825.688659, 331, 13571, '2025-02-05', '2025-01-06', 157.556858, 0, 0, NULL, 0, 'Order 331. Demand through 2025-02-11 (lead time 30 days + review 7) should be 194, and 331 covers it at 95%. 331 - 0 on hand = 331. It runs out on 2025-01-06, and is 158 short before an order could arrive on 2025-02-05.', '{"step":3,"stock":[0.0,-15.8,-31.6,-47.4,-63.2,-78.9,-94.7,-110.5,-126.3,-142.0,-157.6,157.9,142.4,126.8,111.3,95.7,80.2,64.6,49.1,33.4,17.6,1.9,-13.8,-29.5,-45.2,-60.9,-76.7]}'),
	(3, 'NEW', 'North', NULL, 'ok', 100, 0, 0, 0, 84, 1039.415172, 0, NULL, '2025-02-05', '2025-02-17', 0, 0, NULL, NULL, 0, 'No order. Demand through 2025-02-11 (lead time 30 days + review 7) should be 97, and 105 covers it at 95%. 105 - 100 on hand - 12 from the codes it replaces = -7.', '{"step":3,"stock":[112.0,104.4,96.8,89.2,81.6,74.0,66.4,58.8,51.2,43.3,34.8,26.3,17.8,9.3,0.8,-7.7,-16.2,-24.7,-33.2,-41.0,-48.9,-56.7,-64.5,-72.4,-80.2,-88.1,-95.9]}'),
	(3, 'OLD', 'North', NULL, 'ok', 6, 0, 0, 0, 0, 0, 0, NULL, '2025-02-05', NULL, 0, 0, NULL, NULL, 0, 'No order: it is replaced by the time an order would arrive. Its successor uses this stock first.', '{"step":3,"stock":[6.0,6.0,6.0,6.0,6.0,6.0,6.0,6.0,6.0,6.0,6.0,6.0,6.0,6.0,6.0,6.0,6.0,6.0,6.0,6.0,6.0,6.0,6.0,6.0,6.0,6.0,6.0]}'),
	(3, 'PROMOTED', 'North', 'Wipers Ltd', 'order', 40, 0, 30, 30, 61, 2725.430724, 40, 440, '2025-01-16', '2025-01-19', 0, 0, 0, NULL, 0, 'Order 40. Demand through 2025-01-22 (lead time 10 days + review 7) should be 90, and 102 covers it at 95%. 102 - 40 on hand - 30 on order = 32. With packs of 10, that is 40. Chase the 30 overdue, counted as arriving today.', '{"step":3,"stock":[40.0,54.1,38.3,22.4,17.1,30.7,14.8,-1.1,-16.9,-35.4,-59.1,-82.9,-106.6,-130.4,-154.1,-177.8,-201.6,-225.3,-249.1,-288.6,-328.2,-367.7,-407.3,-446.9,-486.4,-526.0,-565.5]}'),
	(3, 'Öl 5%', 'North', NULL, 'unknown', NULL, 0, 0, 0, 3, 9.358026, 0, NULL, '2025-02-05', NULL, 0, 0, NULL, NULL, 0, 'Its stock is not known, so no order is proposed. Minimum stock is 3, for 30 days at 95%.', NULL),
	(3, 'PLANNED', 'North', NULL, 'unknown', NULL, 0, 0, 0, 0, 9064.397245, 0, NULL, '2025-02-05', NULL, 0, 0, NULL, NULL, 0, 'Its stock is not known, so no order is proposed. Minimum stock is 0, for 30 days at 95%.', NULL),
	(3, 'PLANNED', 'Süd', NULL, 'unknown', NULL, 0, 0, 0, 0, 3373.08444, 0, NULL, '2025-02-05', NULL, 0, 0, NULL, NULL, 0, 'Its stock is not known, so no order is proposed. Minimum stock is 0, for 30 days at 95%.', NULL),
	(4, '007', 'North', 'Müller & Co', 'short', 20, 5, 48, 0, 122, 882.855523, 108, 297, '2025-03-07', '2025-01-14', 48.130178, 0, 0, 'Süd', 103, 'Order 108. Demand through 2025-03-20 (lead time 60 days + review 14) should be 154, and 166 covers it at 90%. 166 - 20 on hand - 48 on order + 5 backordered = 103. With packs of 12, that is 108. It runs out on 2025-01-14, and is 48 short before an order could arrive on 2025-03-07. Süd could supply 103 instead.', '{"step":6,"stock":[15.0,4.7,-5.6,-9.0,21.8,11.5,1.2,-9.2,-19.5,-29.9,-48.1,41.6,23.4,5.1,-13.1,-27.6,-41.2,-54.9,-68.6,-82.2,-99.4,-117.3,-135.2,-153.0,-170.9,-188.0,-204.6]}'),
	(4, '007', 'Süd', 'Müller & Co', 'excess', 900, 0, 0, 0, 47, 433.299511, 0, 0, '2025-02-25', NULL, 0, 449, 1234.75, NULL, 0, 'No order. Demand through 2025-03-10 (lead time 50 days + review 14) should be 60, and 66 covers it at 85%. 66 - 900 on hand = -834. 449 is excess: 451 covers the next year.', '{"step":5,"stock":[900.0,895.8,891.6,887.4,883.2,879.0,874.8,870.5,866.3,862.1,857.9,853.0,845.6,838.1,830.7,823.2,815.8,808.3,802.7,797.2,791.6,786.0,780.4,774.8,767.5,760.2,752.9]}'),
	(4, 'FADING', 'North', 'Müller & Co', 'ok', 700, 0, 0, 0, 469, 3361.657031, 0, 0, '2025-02-05', '2025-03-14', 0, 0, 0, NULL, 0, 'No order. Demand through 2025-02-11 (lead time 30 days + review 7) should be 388, and 571 covers it at 95%. 571 - 700 on hand = -129.', '{"step":3,"stock":[700.0,668.3,636.7,605.0,573.4,541.7,510.1,478.4,446.8,415.3,384.3,353.4,322.4,291.4,260.4,229.4,198.4,167.4,136.4,106.0,75.5,45.1,14.6,-15.8,-46.2,-76.7,-107.1]}'),
	(4, 'FADING', 'Süd', 'Müller & Co', 'short', 0, 0, 0, 0, 274, 1822.296764, 331, 13571, '2025-02-05', '2025-01-06', 157.375523, 0, 0, NULL, 0, 'Order 331. Demand through 2025-02-11 (lead time 30 days + review 7) should be 194, and 331 covers it at 95%. 331 - 0 on hand = 331. It runs out on 2025-01-06, and is 157 short before an order could arrive on 2025-02-05.', '{"step":3,"stock":[0.0,-15.8,-31.5,-47.3,-63.1,-78.9,-94.6,-110.4,-126.2,-141.9,-157.4,158.1,142.6,127.1,111.6,96.0,80.5,65.0,49.5,33.8,18.1,2.4,-13.3,-29.0,-44.7,-60.4,-76.1]}'),
	(4, 'NEW', 'North', NULL, 'ok', 100, 0, 0, 0, 84, 855.683187, 0, NULL, '2025-02-05', '2025-02-17', 0, 0, NULL, NULL, 0, 'No order. Demand through 2025-02-11 (lead time 30 days + review 7) should be 97, and 105 covers it at 95%. 105 - 100 on hand - 12 from the codes it replaces = -7.', '{"step":3,"stock":[112.0,104.4,96.7,89.1,81.5,73.9,66.2,58.6,51.0,43.1,34.5,26.0,17.5,9.0,0.5,-8.1,-16.6,-25.1,-33.6,-41.5,-49.4,-57.2,-65.1,-73.0,-80.8,-88.7,-96.6]}'),
	(4, 'OLD', 'North', NULL, 'ok', 6, 0, 0, 0, 0, 0, 0, NULL, '2025-02-05', NULL, 0, 0, NULL, NULL, 0, 'No order: it is replaced by the time an order would arrive. Its successor uses this stock first.', '{"step":3,"stock":[6.0,6.0,6.0,6.0,6.0,6.0,6.0,6.0,6.0,6.0,6.0,6.0,6.0,6.0,6.0,6.0,6.0,6.0,6.0,6.0,6.0,6.0,6.0,6.0,6.0,6.0,6.0]}'),
	(4, 'PROMOTED', 'North', 'Wipers Ltd', 'order', 40, 0, 30, 30, 60, 2789.687034, 40, 440, '2025-01-16', '2025-01-19', 0, 0, 0, NULL, 0, 'Order 40. Demand through 2025-01-22 (lead time 10 days + review 7) should be 89, and 101 covers it at 95%. 101 - 40 on hand - 30 on order = 31. With packs of 10, that is 40. Chase the 30 overdue, counted as arriving today.', '{"step":3,"stock":[40.0,54.3,38.6,22.9,17.6,31.4,15.7,0.0,-15.7,-36.9,-69.0,-101.2,-133.3,-165.5,-197.6,-229.8,-261.9,-294.0,-326.2,-365.7,-405.3,-444.8,-484.4,-524.0,-563.5,-603.1,-642.6]}'),
	(4, 'Öl 5%', 'North', NULL, 'unknown', NULL, 0, 0, 0, 3, 9.412293, 0, NULL, '2025-02-05', NULL, 0, 0, NULL, NULL, 0, 'Its stock is not known, so no order is proposed. Minimum stock is 3, for 30 days at 95%.', NULL),
	(4, 'PLANNED', 'North', NULL, 'unknown', NULL, 0, 0, 0, 0, 9064.397245, 0, NULL, '2025-02-05', NULL, 0, 0, NULL, NULL, 0, 'Its stock is not known, so no order is proposed. Minimum stock is 0, for 30 days at 95%.', NULL),
	(4, 'PLANNED', 'Süd', NULL, 'unknown', NULL, 0, 0, 0, 0, 3373.08444, 0, NULL, '2025-02-05', NULL, 0, 0, NULL, NULL, 0, 'Its stock is not known, so no order is proposed. Minimum stock is 0, for 30 days at 95%.', NULL),
	(5, 'NEW', 'North', NULL, 'ok', 100, 0, 0, 0, 84, 855.683187, 0, NULL, '2025-02-05', '2025-02-17', 0, 0, NULL, NULL, 0, 'No order. Demand through 2025-02-11 (lead time 30 days + review 7) should be 97, and 105 covers it at 95%. 105 - 100 on hand - 12 from the codes it replaces = -7.', '{"step":3,"stock":[112.0,104.4,96.7,89.1,81.5,73.9,66.2,58.6,51.0,43.1,34.5,26.0,17.5,9.0,0.5,-8.1,-16.6,-25.1,-33.6,-41.5,-49.4,-57.2,-65.1,-73.0,-80.8,-88.7,-96.6]}');
INSERT INTO public.forecaster_part VALUES
	(3, '007', 'accuracy', '0001-01-01', '9999-12-31', 3, 11, 'dae35f5727f2fdab'),
	(3, '007', 'cleaning', '0001-01-01', '9999-12-31', 3, 3, '41ebdbc9d391c4bd'),
	(3, '007', 'history', '2022-01-01', '2022-12-01', 1, 12, 'c4b9ed827be4016f'),
	(3, '007', 'history', '2023-01-01', '2023-12-01', 1, 12, 'f7c296f45953b086'),
	(3, '007', 'history', '2024-01-01', '2024-12-01', 3, 12, 'cd288bd6c238d721'),
	(3, '007', 'location', '0001-01-01', '9999-12-31', 3, 24, 'cff85e6362a71431'),
	(3, '007', 'stockout', '0001-01-01', '9999-12-31', 1, 1, 'e4d77830806185fc'),
	(3, 'FADING', 'accuracy', '0001-01-01', '9999-12-31', 3, 12, 'f929d0c0ad244945'),
	(3, 'FADING', 'cleaning', '0001-01-01', '9999-12-31', 3, 2, '23b8091a94e6b136'),
	(3, 'FADING', 'history', '2022-01-01', '2022-12-01', 1, 12, 'fffd614091fdfcd2'),
	(3, 'FADING', 'history', '2023-01-01', '2023-12-01', 1, 12, 'fcee235097ef974f'),
	(3, 'FADING', 'history', '2024-01-01', '2024-12-01', 3, 12, 'ace71fffd1ff89d0'),
	(3, 'FADING', 'location', '0001-01-01', '9999-12-31', 3, 24, '93e1ec19b8d8e925'),
	(3, 'NEW', 'accuracy', '0001-01-01', '9999-12-31', 3, 11, '88ca8bc013f17307'),
	(3, 'NEW', 'cleaning', '0001-01-01', '9999-12-31', 3, 1, 'd11d351f261df951'),
	(3, 'NEW', 'history', '2024-01-01', '2024-12-01', 3, 10, '9caabe4cfdb6dcbe'),
	(3, 'NEW', 'location', '0001-01-01', '9999-12-31', 3, 12, 'f62a947a5cfd0626'),
	(3, 'OLD', 'history', '2022-01-01', '2022-12-01', 1, 12, '2e4866a39978b83b'),
	(3, 'OLD', 'history', '2023-01-01', '2023-12-01', 1, 12, '388013ed9dd7c016'),
	(3, 'OLD', 'history', '2024-01-01', '2024-12-01', 1, 2, '0899204b54b7c323'),
	(3, 'OLD', 'location', '0001-01-01', '9999-12-31', 3, 12, '257d0b096352ec76'),
	(3, 'PROMOTED', 'accuracy', '0001-01-01', '9999-12-31', 3, 11, 'a9e124e37cc28754'),
	(3, 'PROMOTED', 'cleaning', '0001-01-01', '9999-12-31', 3, 35, 'd27aeca195fb3647'),
	(3, 'PROMOTED', 'history', '2022-01-01', '2022-12-01', 1, 12, '55f2fb466a9cd28e'),
	(3, 'PROMOTED', 'history', '2023-01-01', '2023-12-01', 1, 12, '1be0df8e626b1d49'),
	(3, 'PROMOTED', 'history', '2024-01-01', '2024-12-01', 3, 12, '9bb68bffa8aac8fa'),
	(3, 'PROMOTED', 'location', '0001-01-01', '9999-12-31', 3, 12, '0b0665a63e548fdb'),
	(3, 'Öl 5%', 'accuracy', '0001-01-01', '9999-12-31', 3, 7, '027e79db703aa863'),
	(3, 'Öl 5%', 'cleaning', '0001-01-01', '9999-12-31', 3, 1, 'a0f26f17d4be139a'),
	(3, 'Öl 5%', 'history', '2022-01-01', '2022-12-01', 1, 3, '725482e3bbd6eca1'),
	(3, 'Öl 5%', 'history', '2023-01-01', '2023-12-01', 1, 2, 'c27fa3cce77cf677'),
	(3, 'Öl 5%', 'history', '2024-01-01', '2024-12-01', 3, 3, '38702fdc831f172e'),
	(3, 'Öl 5%', 'location', '0001-01-01', '9999-12-31', 3, 12, 'ed121d9bf510ca94'),
	(3, 'PLANNED', 'location', '0001-01-01', '9999-12-31', 3, 24, '05ad283181f0a810'),
	(4, '007', 'accuracy', '0001-01-01', '9999-12-31', 4, 11, '3498ad575c0dca4d'),
	(4, '007', 'cleaning', '0001-01-01', '9999-12-31', 3, 3, '41ebdbc9d391c4bd'),
	(4, '007', 'history', '2022-01-01', '2022-12-01', 1, 12, 'c4b9ed827be4016f'),
	(4, '007', 'history', '2023-01-01', '2023-12-01', 1, 12, 'f7c296f45953b086'),
	(4, '007', 'history', '2024-01-01', '2024-12-01', 3, 12, 'cd288bd6c238d721'),
	(4, '007', 'location', '0001-01-01', '9999-12-31', 4, 24, '5ee4ce68b5b147e3'),
	(4, '007', 'stockout', '0001-01-01', '9999-12-31', 1, 1, 'e4d77830806185fc'),
	(4, 'FADING', 'accuracy', '0001-01-01', '9999-12-31', 4, 12, 'b73f25c3552de3f6'),
	(4, 'FADING', 'cleaning', '0001-01-01', '9999-12-31', 3, 2, '23b8091a94e6b136'),
	(4, 'FADING', 'history', '2022-01-01', '2022-12-01', 1, 12, 'fffd614091fdfcd2'),
	(4, 'FADING', 'history', '2023-01-01', '2023-12-01', 1, 12, 'fcee235097ef974f'),
	(4, 'FADING', 'history', '2024-01-01', '2024-12-01', 3, 12, 'ace71fffd1ff89d0'),
	(4, 'FADING', 'location', '0001-01-01', '9999-12-31', 4, 24, '03e0f670c2b47af3'),
	(4, 'NEW', 'accuracy', '0001-01-01', '9999-12-31', 4, 12, 'c5bb81e58cb50bdc'),
	(4, 'NEW', 'cleaning', '0001-01-01', '9999-12-31', 3, 1, 'd11d351f261df951'),
	(4, 'NEW', 'history', '2024-01-01', '2024-12-01', 3, 10, '9caabe4cfdb6dcbe'),
	(4, 'NEW', 'location', '0001-01-01', '9999-12-31', 4, 12, 'd720ccbd61fc9540'),
	(4, 'PROMOTED', 'accuracy', '0001-01-01', '9999-12-31', 4, 11, '1fe5dca4699c49ef'),
	(4, 'PROMOTED', 'cleaning', '0001-01-01', '9999-12-31', 4, 35, '996845ce3395dfd0'),
	(4, 'PROMOTED', 'history', '2022-01-01', '2022-12-01', 1, 12, '55f2fb466a9cd28e'),
	(4, 'PROMOTED', 'history', '2023-01-01', '2023-12-01', 1, 12, '1be0df8e626b1d49'),
	(4, 'PROMOTED', 'history', '2024-01-01', '2024-12-01', 3, 12, '9bb68bffa8aac8fa'),
	(4, 'PROMOTED', 'location', '0001-01-01', '9999-12-31', 4, 12, '07cde15786520d13'),
	(4, 'Öl 5%', 'accuracy', '0001-01-01', '9999-12-31', 4, 7, 'a915fca4152f0fae'),
	(4, 'Öl 5%', 'cleaning', '0001-01-01', '9999-12-31', 3, 1, 'a0f26f17d4be139a'),
	(4, 'Öl 5%', 'history', '2022-01-01', '2022-12-01', 1, 3, '725482e3bbd6eca1'),
	(4, 'Öl 5%', 'history', '2023-01-01', '2023-12-01', 1, 2, 'c27fa3cce77cf677'),
	(4, 'Öl 5%', 'history', '2024-01-01', '2024-12-01', 3, 3, '38702fdc831f172e'),
	(4, 'Öl 5%', 'location', '0001-01-01', '9999-12-31', 4, 12, '95d2ebc44373509d'),
	(5, 'NEW', 'accuracy', '0001-01-01', '9999-12-31', 5, 12, 'c5bb81e58cb50bdc'),
	(5, 'NEW', 'cleaning', '0001-01-01', '9999-12-31', 5, 1, 'd11d351f261df951'),
	(5, 'NEW', 'history', '2024-01-01', '2024-12-01', 5, 10, '9caabe4cfdb6dcbe'),
	(5, 'NEW', 'location', '0001-01-01', '9999-12-31', 5, 12, 'd720ccbd61fc9540');
INSERT INTO public.forecaster_run VALUES
	(2, 'succeeded', 'full', '2024-12-04', '2024-12-01', '2026-12-24 23:31:10.068842', '2026-12-24 23:31:11.388984', 7, 1, 0, '{"forecast": {"horizon": 12, "policy": "auto", "model": null, "history_months": 180}, "calendar": {"country": null}, "lifecycle": {"introduction_months": 12, "growth_rate": 0.15, "decline_rate": 0.15, "fall_from_peak": 0.35, "evidence": 2.5, "dormant_months": 24, "dormant_months_regular": 12, "interval_cutoff": 1.32, "variation_cutoff": 0.49, "short_months": 12, "sparse_share": 0.5, "end_of_life_share": 0.02}, "models": {"fit_seconds": 20.0, "pins": []}, "planning": {"lead_time_days": 30.0, "service_level": 0.95, "service_levels": {}, "review_days": 7.0, "unmet_demand": "backordered", "a_share": 0.8, "b_share": 0.15, "x_variation": 0.5, "y_variation": 1.0, "max_alerts": 50, "inbox": null}, "feed": {"check": true, "max_silent_days": 10, "min_share": 0.65}, "baseline": {"version": "0.2.0", "origin": 24299, "read_at": "2026-12-24T23:31:10.091490", "ledger_settings": "7f4e2b1d69f38ce2", "other_settings": "0775c9fe6a0ca995", "latest_sales": 1905.0, "forecast": 21989.983914999997, "skus": 7, "last_batch": 1}}', '1 SKU(s) or their locations sold in the last year but have no row in stock, so no order is proposed for them. If they have none, give them a row with 0: ''Öl 5%''.', NULL),
	(1, 'succeeded', 'full', '2024-11-04', '2024-11-01', '2026-12-24 23:31:08.521047', '2026-12-24 23:31:09.624252', 7, 1, 0, '{"forecast": {"horizon": 12, "policy": "auto", "model": null, "history_months": 180}, "calendar": {"country": null}, "lifecycle": {"introduction_months": 12, "growth_rate": 0.15, "decline_rate": 0.15, "fall_from_peak": 0.35, "evidence": 2.5, "dormant_months": 24, "dormant_months_regular": 12, "interval_cutoff": 1.32, "variation_cutoff": 0.49, "short_months": 12, "sparse_share": 0.5, "end_of_life_share": 0.02}, "models": {"fit_seconds": 20.0, "pins": []}, "planning": {"lead_time_days": 30.0, "service_level": 0.95, "service_levels": {}, "review_days": 7.0, "unmet_demand": "backordered", "a_share": 0.8, "b_share": 0.15, "x_variation": 0.5, "y_variation": 1.0, "max_alerts": 50, "inbox": null}, "feed": {"check": true, "max_silent_days": 10, "min_share": 0.65}, "baseline": {"version": "0.2.0", "origin": 24298, "read_at": "2026-12-24T23:31:08.546639", "ledger_settings": "7f4e2b1d69f38ce2", "other_settings": "0775c9fe6a0ca995", "latest_sales": 2022.0, "forecast": 23431.3269, "skus": 7, "last_batch": 0}}', '1 SKU(s) or their locations sold in the last year but have no row in stock, so no order is proposed for them. If they have none, give them a row with 0: ''Öl 5%''.', NULL),
	(3, 'succeeded', 'full', '2025-01-06', '2025-01-01', '2026-12-24 23:31:12.640294', '2026-12-24 23:31:13.842449', 7, 1, 0, '{"forecast": {"horizon": 12, "policy": "auto", "model": null, "history_months": 180}, "calendar": {"country": null}, "lifecycle": {"introduction_months": 12, "growth_rate": 0.15, "decline_rate": 0.15, "fall_from_peak": 0.35, "evidence": 2.5, "dormant_months": 24, "dormant_months_regular": 12, "interval_cutoff": 1.32, "variation_cutoff": 0.49, "short_months": 12, "sparse_share": 0.5, "end_of_life_share": 0.02}, "models": {"fit_seconds": 20.0, "pins": []}, "planning": {"lead_time_days": 30.0, "service_level": 0.95, "service_levels": {}, "review_days": 7.0, "unmet_demand": "backordered", "a_share": 0.8, "b_share": 0.15, "x_variation": 0.5, "y_variation": 1.0, "max_alerts": 50, "inbox": null}, "feed": {"check": true, "max_silent_days": 10, "min_share": 0.65}, "baseline": {"version": "0.2.0", "origin": 24300, "read_at": "2026-12-24T23:31:12.665947", "ledger_settings": "7f4e2b1d69f38ce2", "other_settings": "0775c9fe6a0ca995", "latest_sales": 1648.0, "forecast": 22536.276391000003, "skus": 7, "last_batch": 3}}', '1 SKU(s) or their locations sold in the last year but have no row in stock, so no order is proposed for them. If they have none, give them a row with 0: ''Öl 5%''.', NULL),
	(4, 'succeeded', 'full', '2025-01-06', '2025-01-01', '2026-12-24 23:31:15.047593', '2026-12-24 23:31:16.198029', 7, 1, 0, '{"forecast": {"horizon": 12, "policy": "auto", "model": null, "history_months": 180}, "calendar": {"country": null}, "lifecycle": {"introduction_months": 12, "growth_rate": 0.15, "decline_rate": 0.15, "fall_from_peak": 0.35, "evidence": 2.5, "dormant_months": 24, "dormant_months_regular": 12, "interval_cutoff": 1.32, "variation_cutoff": 0.49, "short_months": 12, "sparse_share": 0.5, "end_of_life_share": 0.02}, "models": {"fit_seconds": 20.0, "pins": []}, "planning": {"lead_time_days": 30.0, "service_level": 0.95, "service_levels": {}, "review_days": 7.0, "unmet_demand": "backordered", "a_share": 0.8, "b_share": 0.15, "x_variation": 0.5, "y_variation": 1.0, "max_alerts": 50, "inbox": null}, "feed": {"check": true, "max_silent_days": 10, "min_share": 0.65}, "baseline": {"version": "0.2.0", "origin": 24300, "read_at": "2026-12-24T23:31:15.056493", "ledger_settings": "7f4e2b1d69f38ce2", "other_settings": "0775c9fe6a0ca995", "latest_sales": 1648.0, "forecast": 22341.586612000003, "skus": 7, "last_batch": 6}}', '1 SKU(s) or their locations sold in the last year but have no row in stock, so no order is proposed for them. If they have none, give them a row with 0: ''Öl 5%''.', NULL),
	(5, 'succeeded', 'sku', '2025-01-06', '2025-01-01', '2026-12-24 23:31:16.38192', '2026-12-24 23:31:17.406041', 1, 0, 0, '{"forecast":{"horizon":12,"policy":"auto","model":null,"history_months":180},"calendar":{"country":null},"lifecycle":{"introduction_months":12,"growth_rate":0.15,"decline_rate":0.15,"fall_from_peak":0.35,"evidence":2.5,"dormant_months":24,"dormant_months_regular":12,"interval_cutoff":1.32,"variation_cutoff":0.49,"short_months":12,"sparse_share":0.5,"end_of_life_share":0.02},"models":{"fit_seconds":20.0,"pins":[]},"planning":{"lead_time_days":30.0,"service_level":0.95,"service_levels":{},"review_days":7.0,"unmet_demand":"backordered","a_share":0.8,"b_share":0.15,"x_variation":0.5,"y_variation":1.0,"max_alerts":50,"inbox":null},"feed":{"check":true,"max_silent_days":10,"min_share":0.65}}', NULL, NULL);
INSERT INTO public.forecaster_schema_version VALUES
	('0002');
INSERT INTO public.forecaster_sku VALUES
	(3, '007', 'Filter, 2" ''long''; 50%', 'Filters', 'maturity', 'smooth', 'combination', 'Cleaned sales are 2% up on a year before, too little or too irregular to call a trend. For 2025-02: level 104 x trend 0.988 x season 0.70 = 72. The level is the mean of the last 6 months, cleaned and without season. Forecast with a blend of 10 models.', NULL, 0, 36, '2022-01-01', '2024-12-01', NULL, NULL, 127, 115.26617, 45, 0.98, NULL, 4.5, 'C', 'X', 1095, 2000, NULL, NULL, NULL, '[0.7677, 0.6962, 0.8849, 0.9816, 1.1074, 1.1939, 1.3006, 1.1722, 0.9875, 0.9185, 0.9178, 1.0717]', '[78.787, 70.806, 90.161, 98.526, 111.258, 121.242, 124.745, 121.173, 100.737, 89.254, 92.893, 88.319]', NULL, NULL, '{"level":104.0,"trend":[null,0.988,1.002,0.999,0.995,1.0,0.998,1.0,0.996,0.997,0.996,1.0],"season":[0.77,0.7,0.88,0.98,1.11,1.19,1.3,1.17,0.99,0.92,0.92,1.07]}'),
	(3, 'FADING', 'Muffler', 'Exhausts', 'decline', 'smooth', 'combination', 'Its end date is 2026-06-30. A planner has set its phase; by its sales it would be decline. For 2025-01: level 649 x trend 0.922 x season 0.82 = 491. The level is the mean of the last 3 months, cleaned and without season. The trend falls to 0.513 by 2025-12. Forecast with a blend of 11 models.', NULL, 0, 36, '2022-01-01', '2024-12-01', '2023-02-01', '2026-06-01', 749, 473.570772, 30, 0.95, 6139.840869, 60, 'A', 'X', 14981, 42883, NULL, NULL, '{"model": "gompertz", "start": 24264, "K": 96596.2581, "a": 0.0125155562, "b": 0.897153728}', '[0.8156, 0.7748, 0.9083, 0.9833, 1.0735, 1.1443, 1.2145, 1.1492, 0.9941, 0.9417, 0.9492, 1.0515]', '[2360.976, 2232.093, 2519.005, 2623.404, 2802.21, 2961.528, 2960.568, 2910.859, 2571.599, 2356.37, 2404.556, 2180.326]', 12639, '2026-06-30', '{"level":649.0,"trend":[0.922,0.87,0.808,0.763,0.719,0.68,0.645,0.61,0.584,0.557,0.533,0.513],"season":[0.82,0.77,0.91,0.98,1.07,1.14,1.21,1.15,0.99,0.94,0.95,1.05]}'),
	(3, 'NEW', 'Pipe', 'Exhausts', 'maturity', 'smooth', 'combination', 'It replaces, and has the history of, OLD (times 2) from 2024-03-01. Cleaned sales are 1% up on a year before, too little or too irregular to call a trend. For 2025-02: level 82.7 x trend 0.999 x season 0.96 = 79. The level is the mean of the last 6 months, cleaned and without season. Forecast with a blend of 10 models. Event ''sale'' raises the forecast by up to 50% (2025-06), as stated in events.', NULL, 0, 36, '2022-01-01', '2024-12-01', NULL, NULL, 84, 77.192032, 30, 0.95, NULL, 12, 'C', 'X', 813, 0, 'OLD', NULL, NULL, '[0.948, 0.9559, 0.976, 0.9843, 1.0056, 1.0137, 1.0246, 0.9923, 0.9945, 1.0122, 1.0131, 1.0798]', '[78.87, 79.516, 80.285, 79.847, 81.081, 82.432, 79.316, 82.198, 81.625, 79.7, 81.947, 71.103]', NULL, NULL, '{"level":82.7,"trend":[null,0.999,1.0,1.01,1.0,1.008,1.009,1.008,1.011,1.009,1.01,1.006],"season":[0.95,0.96,0.98,0.98,1.01,1.01,1.02,0.99,0.99,1.01,1.01,1.08],"lift":[1.0,1.0,1.0,1.0,1.0,1.5,1.0,1.0,1.0,1.0,1.0,1.0]}'),
	(3, 'OLD', NULL, NULL, 'decline', 'intermittent', 'zero', 'It is replaced by NEW from 2024-03-01. The forecast is zero.', NULL, 0, 36, '2022-01-01', '2024-02-01', '2022-09-01', '2024-02-01', 0, 0, 30, 0.95, 0, NULL, 'C', 'Z', 73, 482, NULL, 'NEW', NULL, '[0.9399, 0.9504, 0.9209, 0.9622, 1.0061, 1.041, 1.0655, 1.0336, 1.0005, 0.9943, 1.006, 1.0796]', NULL, 0, NULL, NULL),
	(3, 'PROMOTED', 'Wiper', 'Wipers', 'maturity', 'smooth', 'combination', 'Cleaned sales are 2% up on a year before, too little or too irregular to call a trend. For 2025-01: level 211 x trend 1.01 x season 0.95 x lift 0.81 = 164. The level is the mean of the last 6 months, cleaned and without season. Forecast with a blend of 10 models. Event ''promotion'' raises the forecast by up to 74% (2025-03), as measured mostly on its own sales. Driver ''price'' lowers the forecast by up to 19% (2025-01), as measured mostly on its own sales. Driver ''rain'' has no value for 2024-02, so the forecast is made without it.', 'Driver ''rain'' has no value for 2024-02, so the forecast is made without it.', 0, 36, '2022-01-01', '2024-12-01', NULL, NULL, 61, 52.883861, 10, 0.95, NULL, 20, 'B', 'X', 2605, 2589, NULL, NULL, NULL, '[0.9506, 0.9552, 0.97, 0.9859, 1.0042, 1.017, 1.0241, 0.9981, 1.0044, 1.0016, 1.0175, 1.0713]', '[225.269, 186.886, 377.628, 189.782, 232.948, 233.161, 160.274, 213.652, 207.995, 162.764, 204.157, 179.075]', NULL, NULL, '{"level":211.0,"trend":[1.01,1.003,1.009,1.01,1.012,1.008,1.014,1.016,1.023,1.01,1.008,1.012],"season":[0.95,0.96,0.97,0.99,1.0,1.02,1.02,1.0,1.0,1.0,1.02,1.07],"lift":[0.81,1.09,1.98,0.89,1.12,1.0,1.16,0.81,0.85,0.82,1.16,1.05]}'),
	(3, 'Öl 5%', NULL, NULL, 'maturity', 'intermittent', 'combination', 'Cleaned sales of the last 12 months are 9.5, against 6 a year before: too few or too irregular to call a trend. It sells in only 21% of months. For 2025-01: level 0.789 x trend 0.988 x season 0.94 = 0.73. The level is the mean of the last 12 months, cleaned and without season. Forecast with a blend of 5 models.', NULL, 0, 36, '2022-01-01', '2024-12-01', NULL, NULL, 3, 0.716828, 30, 0.95, NULL, NULL, 'C', 'Z', 9, 6, NULL, NULL, NULL, '[0.9367, 0.9166, 0.9193, 0.9781, 1.001, 1.0719, 1.1184, 1.02, 0.9882, 0.9475, 0.9912, 1.1111]', '[0.51, 0.507, 0.524, 0.525, 0.54, 0.557, 0.543, 0.553, 0.54, 0.52, 0.535, 0.464]', NULL, NULL, '{"level":0.789,"trend":[0.988,0.988,0.991,0.987,0.989,0.987,0.983,0.988,0.987,0.988,0.99,0.985],"season":[0.94,0.92,0.92,0.98,1.0,1.07,1.12,1.02,0.99,0.95,0.99,1.11]}'),
	(3, 'PLANNED', 'Next pipe', 'Exhausts', 'introduction', 'intermittent', 'like_item', 'New: not sold yet; its launch date is 2025-04-01. It is forecast to sell as FADING did in its latest year of sales.', NULL, 0, 0, NULL, NULL, NULL, NULL, 0, 0, 30, 0.95, NULL, 13, 'C', 'Z', 0, 0, NULL, NULL, NULL, '[0.8992, 0.8842, 0.9399, 0.9825, 1.0346, 1.0734, 1.1087, 1.0547, 0.9971, 0.9791, 0.9842, 1.0624]', NULL, NULL, NULL, NULL),
	(4, '007', 'Filter, 2" ''long''; 50%', 'Filters', 'maturity', 'smooth', 'combination', 'Cleaned sales are 2% up on a year before, too little or too irregular to call a trend. For 2025-02: level 104 x trend 0.988 x season 0.70 = 72. The level is the mean of the last 6 months, cleaned and without season. Forecast with a blend of 10 models.', NULL, 0, 36, '2022-01-01', '2024-12-01', NULL, NULL, 175, 165.561264, 60, 0.9, NULL, 4.5, 'C', 'X', 1095, 2000, NULL, NULL, NULL, '[0.7676, 0.6961, 0.8849, 0.9815, 1.1075, 1.1939, 1.3007, 1.1722, 0.9874, 0.9185, 0.9177, 1.0719]', '[78.787, 70.806, 90.161, 98.526, 111.258, 121.242, 124.745, 121.173, 100.737, 89.254, 92.893, 88.319]', NULL, NULL, '{"level":104.0,"trend":[null,0.988,1.002,0.999,0.995,1.0,0.998,1.0,0.996,0.997,0.996,1.001],"season":[0.77,0.7,0.88,0.98,1.11,1.19,1.3,1.17,0.99,0.92,0.92,1.07]}'),
	(4, 'FADING', 'Muffler', 'Exhausts', 'decline', 'smooth', 'combination', 'Its end date is 2026-06-30. A planner has set its phase; by its sales it would be decline. For 2025-01: level 649 x trend 0.932 x season 0.81 = 490. The level is the mean of the last 3 months, cleaned and without season. The trend falls to 0.512 by 2025-12. Forecast with a blend of 11 models.', NULL, 0, 36, '2022-01-01', '2024-12-01', '2023-02-01', '2026-06-01', 748, 473.025861, 30, 0.95, 6128.567423, 60, 'A', 'X', 14981, 42883, NULL, NULL, '{"model": "gompertz", "start": 24264, "K": 96596.2581, "a": 0.0125155562, "b": 0.897153728}', '[0.815, 0.7739, 0.908, 0.9832, 1.0739, 1.1449, 1.2145, 1.15, 0.9941, 0.9417, 0.949, 1.0519]', '[2360.976, 2232.093, 2519.005, 2623.404, 2802.21, 2961.528, 2960.568, 2910.859, 2571.599, 2356.37, 2404.556, 2180.326]', 12620, '2026-06-30', '{"level":649.0,"trend":[0.932,0.869,0.807,0.762,0.718,0.679,0.643,0.609,0.583,0.556,0.531,0.512],"season":[0.81,0.77,0.91,0.98,1.07,1.14,1.21,1.15,0.99,0.94,0.95,1.05]}'),
	(4, 'NEW', 'Pipe', 'Exhausts', 'decline', 'smooth', 'combination', 'It replaces, and has the history of, OLD (times 2) from 2024-03-01. Its end date is 2025-10-31. A planner has set its phase; by its sales it would be maturity. For 2025-02: level 82.7 x trend 1.002 x season 0.96 = 80. The level is the mean of the last 6 months, cleaned and without season. Forecast with a blend of 11 models. Event ''sale'' raises the forecast by up to 50% (2025-06), as stated in events.', NULL, 0, 36, '2022-01-01', '2024-12-01', NULL, '2025-10-01', 84, 77.451682, 30, 0.95, 855.683187, 12, 'C', 'X', 813, 0, 'OLD', NULL, NULL, '[0.9475, 0.9554, 0.9757, 0.9844, 1.0061, 1.0145, 1.023, 0.9931, 0.9949, 1.0125, 1.0127, 1.0802]', '[78.969, 79.553, 80.447, 79.802, 81.196, 82.624, 79.464, 82.315, 81.707, 79.765, 82.088, 71.176]', 909, '2025-10-31', '{"level":82.7,"trend":[null,1.002,1.003,1.013,1.004,1.013,1.011,1.013,1.015,1.013,1.013,1.01],"season":[0.95,0.96,0.98,0.98,1.01,1.01,1.02,0.99,0.99,1.01,1.01,1.08],"lift":[1.0,1.0,1.0,1.0,1.0,1.5,1.0,1.0,1.0,1.0,1.0,1.0],"on_sale":[1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0,0.0,0.0]}'),
	(4, 'OLD', NULL, NULL, 'decline', 'intermittent', 'zero', 'It is replaced by NEW from 2024-03-01. The forecast is zero.', NULL, 0, 36, '2022-01-01', '2024-02-01', '2022-09-01', '2024-02-01', 0, 0, 30, 0.95, 0, NULL, 'C', 'Z', 73, 482, NULL, 'NEW', NULL, '[0.9395, 0.9505, 0.9213, 0.9626, 1.0065, 1.0412, 1.0617, 1.0337, 1.0009, 0.9956, 1.0059, 1.0806]', NULL, 0, NULL, NULL),
	(4, 'PROMOTED', 'Wiper', 'Wipers', 'maturity', 'smooth', 'combination', 'Cleaned sales are 1% up on a year before, too little or too irregular to call a trend. For 2025-01: level 210 x trend 1.017 x season 0.95 x lift 0.80 = 162. The level is the mean of the last 6 months, cleaned and without season. Forecast with a blend of 10 models. Event ''promotion'' raises the forecast by up to 74% (2025-03), as measured mostly on its own sales. Driver ''price'' lowers the forecast by up to 20% (2025-01), as measured mostly on its own sales. Driver ''rain'' has no value for 2024-02, so the forecast is made without it.', 'Driver ''rain'' has no value for 2024-02, so the forecast is made without it.', 0, 36, '2022-01-01', '2024-12-01', NULL, NULL, 60, 52.377421, 10, 0.95, NULL, 20, 'B', 'X', 2605, 2589, NULL, NULL, NULL, '[0.9519, 0.9589, 0.9715, 0.9872, 1.0038, 1.0157, 1.0114, 0.9964, 1.006, 1.0058, 1.0181, 1.0733]', '[225.269, 186.886, 377.628, 189.782, 232.948, 209.786, 202.979, 213.652, 207.995, 162.764, 204.157, 179.075]', NULL, NULL, '{"level":210.0,"trend":[1.017,1.009,1.013,1.011,1.021,1.01,1.019,1.008,1.012,1.011,1.017,1.016],"season":[0.95,0.96,0.97,0.99,1.0,1.02,1.01,1.0,1.01,1.01,1.02,1.07],"lift":[0.8,1.09,1.98,0.89,1.11,1.0,1.15,0.81,0.85,0.81,1.15,1.05]}'),
	(4, 'Öl 5%', NULL, NULL, 'maturity', 'intermittent', 'combination', 'Cleaned sales of the last 12 months are 9.5, against 6 a year before: too few or too irregular to call a trend. It sells in only 21% of months. For 2025-01: level 0.789 x trend 0.993 x season 0.94 = 0.74. The level is the mean of the last 12 months, cleaned and without season. Forecast with a blend of 5 models.', NULL, 0, 36, '2022-01-01', '2024-12-01', NULL, NULL, 3, 0.720488, 30, 0.95, NULL, NULL, 'C', 'Z', 9, 6, NULL, NULL, NULL, '[0.936, 0.9162, 0.9194, 0.9784, 1.0016, 1.0724, 1.1152, 1.0207, 0.9884, 0.949, 0.9908, 1.112]', '[0.51, 0.507, 0.524, 0.525, 0.54, 0.557, 0.543, 0.553, 0.54, 0.52, 0.535, 0.464]', NULL, NULL, '{"level":0.789,"trend":[0.993,0.994,0.997,0.993,0.996,0.994,0.986,0.994,0.993,0.995,0.995,0.992],"season":[0.94,0.92,0.92,0.98,1.0,1.07,1.12,1.02,0.99,0.95,0.99,1.11]}'),
	(4, 'PLANNED', 'Next pipe', 'Exhausts', 'introduction', 'intermittent', 'like_item', 'New: not sold yet; its launch date is 2025-04-01. It is forecast to sell as FADING did in its latest year of sales.', NULL, 0, 0, NULL, NULL, NULL, NULL, 0, 0, 30, 0.95, NULL, 13, 'C', 'Z', 0, 0, NULL, NULL, NULL, '[0.8993, 0.8846, 0.94, 0.9828, 1.0348, 1.0734, 1.1053, 1.0546, 0.9974, 0.9802, 0.9842, 1.0635]', NULL, NULL, NULL, NULL),
	(5, 'NEW', 'Pipe', 'Exhausts', 'decline', 'smooth', 'combination', 'It replaces, and has the history of, OLD (times 2) from 2024-03-01. Its end date is 2025-10-31. A planner has set its phase; by its sales it would be maturity. For 2025-02: level 82.7 x trend 1.002 x season 0.96 = 80. The level is the mean of the last 6 months, cleaned and without season. Forecast with a blend of 11 models. Event ''sale'' raises the forecast by up to 50% (2025-06), as stated in events.', NULL, 0, 36, '2022-01-01', '2024-12-01', NULL, '2025-10-01', 84, 77.451682, 30, 0.95, 855.683187, 12, 'C', 'X', 813, 0, 'OLD', NULL, NULL, '[0.9475, 0.9554, 0.9757, 0.9844, 1.0061, 1.0145, 1.023, 0.9931, 0.9949, 1.0125, 1.0127, 1.0802]', '[78.969, 79.553, 80.447, 79.802, 81.196, 82.624, 79.464, 82.315, 81.707, 79.765, 82.088, 71.176]', 909, '2025-10-31', '{"level":82.7,"trend":[null,1.002,1.003,1.013,1.004,1.013,1.011,1.013,1.015,1.013,1.013,1.01],"season":[0.95,0.96,0.98,0.98,1.01,1.01,1.02,0.99,0.99,1.01,1.01,1.08],"lift":[1.0,1.0,1.0,1.0,1.0,1.5,1.0,1.0,1.0,1.0,1.0,1.0],"on_sale":[1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0,0.0,0.0]}');
INSERT INTO public.forecaster_state VALUES
	(1, 4);
INSERT INTO public.forecaster_stockout VALUES
	(1, '007', '2024-05-01');
INSERT INTO public.items VALUES
	('007', 'Filter, 2" ''long''; 50%', 'Filters', 4.5, 45, 0.98, NULL, NULL, NULL, NULL, 'Müller & Co', 2.75, 24, 12, 14, 1, 2),
	('FADING', 'Muffler', 'Exhausts', 60, NULL, NULL, NULL, '2026-06-30', NULL, 'decline', 'Müller & Co', 41, NULL, NULL, NULL, 2, 2),
	('PROMOTED', 'Wiper', 'Wipers', 20, 10, NULL, NULL, NULL, NULL, NULL, 'Wipers Ltd', 11, NULL, 10, NULL, 3, 2),
	('NEW', 'Pipe', 'Exhausts', 12, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 4, 2),
	('PLANNED', 'Next pipe', 'Exhausts', 13, NULL, NULL, '2025-04-01', NULL, 'FADING', NULL, NULL, NULL, NULL, NULL, NULL, 5, 2);
INSERT INTO public.movements VALUES
	('007', '2022-01-01', 54, 'North', 1, 1),
	('007', '2022-02-01', 48, 'North', 2, 1),
	('007', '2022-03-01', 61, 'North', 3, 1),
	('007', '2022-04-01', 64, 'North', 4, 1),
	('007', '2022-05-01', 76, 'North', 5, 1),
	('007', '2022-06-01', 82, 'North', 6, 1),
	('007', '2022-07-01', 85, 'North', 7, 1),
	('007', '2022-08-01', 82, 'North', 8, 1),
	('007', '2022-09-01', 68, 'North', 9, 1),
	('007', '2022-10-01', 61, 'North', 10, 1),
	('007', '2022-11-01', 60, 'North', 11, 1),
	('007', '2022-12-01', 68, 'North', 12, 1),
	('007', '2023-01-01', 52, 'North', 13, 1),
	('007', '2023-02-01', 47, 'North', 14, 1),
	('007', '2023-03-01', 59, 'North', 15, 1),
	('007', '2023-04-01', 68, 'North', 16, 1),
	('007', '2023-05-01', 74, 'North', 17, 1),
	('007', '2023-06-01', 80, 'North', 18, 1),
	('007', '2023-07-01', 84, 'North', 19, 1),
	('007', '2023-08-01', 80, 'North', 20, 1),
	('007', '2023-09-01', 600, 'North', 21, 1),
	('007', '2023-10-01', 60, 'North', 22, 1),
	('007', '2023-11-01', 64, 'North', 23, 1),
	('007', '2023-12-01', 70, 'North', 24, 1),
	('007', '2024-01-01', 48, 'North', 25, 1),
	('007', '2024-02-01', 44, 'North', 26, 1),
	('007', '2024-03-01', 60, 'North', 27, 1),
	('007', '2024-04-01', 66, 'North', 28, 1),
	('007', '2024-05-01', 4, 'North', 29, 1),
	('007', '2024-06-01', 81, 'North', 30, 1),
	('007', '2024-07-01', 94, 'North', 31, 1),
	('007', '2024-08-01', 77, 'North', 32, 1),
	('007', '2024-09-01', 66, 'North', 33, 1),
	('007', '2024-10-01', 65, 'North', 34, 1),
	('007', '2024-11-01', 62, 'North', 35, 1),
	('007', '2024-12-01', 69, 'North', 36, 1),
	('FADING', '2022-01-01', 607, 'North', 37, 1),
	('FADING', '2022-02-01', 622, 'North', 38, 1),
	('FADING', '2022-03-01', 898, 'North', 39, 1),
	('FADING', '2022-04-01', 1062, 'North', 40, 1),
	('FADING', '2022-05-01', 1445, 'North', 41, 1),
	('FADING', '2022-06-01', 1742, 'North', 42, 1),
	('FADING', '2022-07-01', 2024, 'North', 43, 1),
	('FADING', '2022-08-01', 2162, 'North', 44, 1),
	('FADING', '2022-09-01', 1960, 'North', 45, 1),
	('FADING', '2022-10-01', 1910, 'North', 46, 1),
	('FADING', '2022-11-01', 2030, 'North', 47, 1),
	('FADING', '2022-12-01', 2444, 'North', 48, 1),
	('FADING', '2023-01-01', 1946, 'North', 49, 1),
	('FADING', '2023-02-01', 1804, 'North', 50, 1),
	('FADING', '2023-03-01', 2338, 'North', 51, 1),
	('FADING', '2023-04-01', 2731, 'North', 52, 1),
	('FADING', '2023-05-01', 2918, 'North', 53, 1),
	('FADING', '2023-06-01', 3076, 'North', 54, 1),
	('FADING', '2023-07-01', 3157, 'North', 55, 1),
	('FADING', '2023-08-01', 2840, 'North', 56, 1),
	('FADING', '2023-09-01', 2254, 'North', 57, 1),
	('FADING', '2023-10-01', 1867, 'North', 58, 1),
	('FADING', '2023-11-01', 1828, 'North', 59, 1),
	('FADING', '2023-12-01', 1832, 'North', 60, 1),
	('FADING', '2024-01-01', 1135, 'North', 61, 1),
	('FADING', '2024-02-01', 923, 'North', 62, 1),
	('FADING', '2024-03-01', 1133, 'North', 63, 1),
	('FADING', '2024-04-01', 1102, 'North', 64, 1),
	('FADING', '2024-05-01', 1092, 'North', 65, 1),
	('FADING', '2024-06-01', 1041, 'North', 66, 1),
	('FADING', '2024-07-01', 1055, 'North', 67, 1),
	('FADING', '2024-08-01', 743, 'North', 68, 1),
	('FADING', '2024-09-01', 552, 'North', 69, 1),
	('FADING', '2024-10-01', 470, 'North', 70, 1),
	('FADING', '2024-11-01', 382, 'North', 71, 1),
	('FADING', '2024-12-01', 364, 'North', 72, 1),
	('PROMOTED', '2022-01-01', 203, 'North', 73, 1),
	('PROMOTED', '2022-02-01', 172, 'North', 74, 1),
	('PROMOTED', '2022-03-01', 233, 'North', 75, 1),
	('PROMOTED', '2022-04-01', 174, 'North', 76, 1),
	('PROMOTED', '2022-05-01', 219, 'North', 77, 1),
	('PROMOTED', '2022-06-01', 209, 'North', 78, 1),
	('PROMOTED', '2022-07-01', 235, 'North', 79, 1),
	('PROMOTED', '2022-08-01', 244, 'North', 80, 1),
	('PROMOTED', '2022-09-01', 316, 'North', 81, 1),
	('PROMOTED', '2022-10-01', 228, 'North', 82, 1),
	('PROMOTED', '2022-11-01', 221, 'North', 83, 1),
	('PROMOTED', '2022-12-01', 164, 'North', 84, 1),
	('PROMOTED', '2023-01-01', 213, 'North', 85, 1),
	('PROMOTED', '2023-02-01', 223, 'North', 86, 1),
	('PROMOTED', '2023-03-01', 159, 'North', 87, 1),
	('PROMOTED', '2023-04-01', 243, 'North', 88, 1),
	('PROMOTED', '2023-05-01', 390, 'North', 89, 1),
	('PROMOTED', '2023-06-01', 199, 'North', 90, 1),
	('PROMOTED', '2023-07-01', 209, 'North', 91, 1),
	('PROMOTED', '2023-08-01', 187, 'North', 92, 1),
	('PROMOTED', '2023-09-01', 234, 'North', 93, 1),
	('PROMOTED', '2023-10-01', 161, 'North', 94, 1),
	('PROMOTED', '2023-11-01', 202, 'North', 95, 1),
	('PROMOTED', '2023-12-01', 169, 'North', 96, 1),
	('PROMOTED', '2024-01-01', 210, 'North', 97, 1),
	('PROMOTED', '2024-02-01', 178, 'North', 98, 1),
	('PROMOTED', '2024-03-01', 370, 'North', 99, 1),
	('PROMOTED', '2024-04-01', 191, 'North', 100, 1),
	('PROMOTED', '2024-05-01', 241, 'North', 101, 1),
	('PROMOTED', '2024-06-01', 234, 'North', 102, 1),
	('PROMOTED', '2024-07-01', 174, 'North', 103, 1),
	('PROMOTED', '2024-08-01', 203, 'North', 104, 1),
	('PROMOTED', '2024-09-01', 203, 'North', 105, 1),
	('PROMOTED', '2024-10-01', 177, 'North', 106, 1),
	('PROMOTED', '2024-11-01', 210, 'North', 107, 1),
	('PROMOTED', '2024-12-01', 214, 'North', 108, 1),
	('Öl 5%', '2022-01-01', 3, 'North', 109, 1),
	('Öl 5%', '2022-06-01', 3, 'North', 110, 1),
	('Öl 5%', '2022-11-01', 3, 'North', 111, 1),
	('Öl 5%', '2023-04-01', 3, 'North', 112, 1),
	('Öl 5%', '2023-09-01', 3, 'North', 113, 1),
	('Öl 5%', '2024-02-01', 3, 'North', 114, 1),
	('Öl 5%', '2024-07-01', 3, 'North', 115, 1),
	('Öl 5%', '2024-12-01', 3, 'North', 116, 1),
	('OLD', '2022-01-01', 41, 'North', 117, 1),
	('OLD', '2022-02-01', 41, 'North', 118, 1),
	('OLD', '2022-03-01', 41, 'North', 119, 1),
	('OLD', '2022-04-01', 38, 'North', 120, 1),
	('OLD', '2022-05-01', 41, 'North', 121, 1),
	('OLD', '2022-06-01', 41, 'North', 122, 1),
	('OLD', '2022-07-01', 39, 'North', 123, 1),
	('OLD', '2022-08-01', 41, 'North', 124, 1),
	('OLD', '2022-09-01', 41, 'North', 125, 1),
	('OLD', '2022-10-01', 40, 'North', 126, 1),
	('OLD', '2022-11-01', 40, 'North', 127, 1),
	('OLD', '2022-12-01', 41, 'North', 128, 1),
	('OLD', '2023-01-01', 39, 'North', 129, 1),
	('OLD', '2023-02-01', 40, 'North', 130, 1),
	('OLD', '2023-03-01', 39, 'North', 131, 1),
	('OLD', '2023-04-01', 41, 'North', 132, 1),
	('OLD', '2023-05-01', 40, 'North', 133, 1),
	('OLD', '2023-06-01', 40, 'North', 134, 1),
	('OLD', '2023-07-01', 39, 'North', 135, 1),
	('OLD', '2023-08-01', 40, 'North', 136, 1),
	('OLD', '2023-09-01', 40, 'North', 137, 1),
	('OLD', '2023-10-01', 40, 'North', 138, 1),
	('OLD', '2023-11-01', 42, 'North', 139, 1),
	('OLD', '2023-12-01', 42, 'North', 140, 1),
	('OLD', '2024-01-01', 36, 'North', 141, 1),
	('OLD', '2024-02-01', 37, 'North', 142, 1),
	('NEW', '2024-03-01', 79, 'North', 143, 1),
	('NEW', '2024-04-01', 79, 'North', 144, 1),
	('NEW', '2024-05-01', 81, 'North', 145, 1),
	('NEW', '2024-06-01', 81, 'North', 146, 1),
	('NEW', '2024-07-01', 87, 'North', 147, 1),
	('NEW', '2024-08-01', 76, 'North', 148, 1),
	('NEW', '2024-09-01', 79, 'North', 149, 1),
	('NEW', '2024-10-01', 87, 'North', 150, 1),
	('NEW', '2024-11-01', 82, 'North', 151, 1),
	('NEW', '2024-12-01', 82, 'North', 152, 1),
	('007', '2025-01-03', 267, 'North', 153, 1),
	('007', '2022-01-01', 27, 'Süd', 154, 1),
	('007', '2022-02-01', 24, 'Süd', 155, 1),
	('007', '2022-03-01', 30, 'Süd', 156, 1),
	('007', '2022-04-01', 31, 'Süd', 157, 1),
	('007', '2022-05-01', 38, 'Süd', 158, 1),
	('007', '2022-06-01', 40, 'Süd', 159, 1),
	('007', '2022-07-01', 42, 'Süd', 160, 1),
	('007', '2022-08-01', 41, 'Süd', 161, 1),
	('007', '2022-09-01', 33, 'Süd', 162, 1),
	('007', '2022-10-01', 30, 'Süd', 163, 1),
	('007', '2022-11-01', 30, 'Süd', 164, 1),
	('007', '2022-12-01', 34, 'Süd', 165, 1),
	('007', '2023-01-01', 26, 'Süd', 166, 1),
	('007', '2023-02-01', 23, 'Süd', 167, 1),
	('007', '2023-03-01', 29, 'Süd', 168, 1),
	('007', '2023-04-01', 34, 'Süd', 169, 1),
	('007', '2023-05-01', 36, 'Süd', 170, 1),
	('007', '2023-06-01', 39, 'Süd', 171, 1),
	('007', '2023-07-01', 42, 'Süd', 172, 1),
	('007', '2023-08-01', 39, 'Süd', 173, 1),
	('007', '2023-09-01', 300, 'Süd', 174, 1),
	('007', '2023-10-01', 29, 'Süd', 175, 1),
	('007', '2023-11-01', 31, 'Süd', 176, 1),
	('007', '2023-12-01', 34, 'Süd', 177, 1),
	('007', '2024-01-01', 23, 'Süd', 178, 1),
	('007', '2024-02-01', 21, 'Süd', 179, 1),
	('007', '2024-03-01', 29, 'Süd', 180, 1),
	('007', '2024-04-01', 32, 'Süd', 181, 1),
	('007', '2024-05-01', 1, 'Süd', 182, 1),
	('007', '2024-06-01', 40, 'Süd', 183, 1),
	('007', '2024-07-01', 47, 'Süd', 184, 1),
	('007', '2024-08-01', 38, 'Süd', 185, 1),
	('007', '2024-09-01', 32, 'Süd', 186, 1),
	('007', '2024-10-01', 32, 'Süd', 187, 1),
	('007', '2024-11-01', 30, 'Süd', 188, 1),
	('007', '2024-12-01', 34, 'Süd', 189, 1),
	('FADING', '2022-01-01', 303, 'Süd', 190, 1),
	('FADING', '2022-02-01', 310, 'Süd', 191, 1),
	('FADING', '2022-03-01', 448, 'Süd', 192, 1),
	('FADING', '2022-04-01', 530, 'Süd', 193, 1),
	('FADING', '2022-05-01', 722, 'Süd', 194, 1),
	('FADING', '2022-06-01', 870, 'Süd', 195, 1),
	('FADING', '2022-07-01', 1012, 'Süd', 196, 1),
	('FADING', '2022-08-01', 1081, 'Süd', 197, 1),
	('FADING', '2022-09-01', 979, 'Süd', 198, 1),
	('FADING', '2022-10-01', 955, 'Süd', 199, 1),
	('FADING', '2022-11-01', 1014, 'Süd', 200, 1),
	('FADING', '2022-12-01', 1221, 'Süd', 201, 1),
	('FADING', '2023-01-01', 973, 'Süd', 202, 1),
	('FADING', '2023-02-01', 902, 'Süd', 203, 1),
	('FADING', '2023-03-01', 1168, 'Süd', 204, 1),
	('FADING', '2023-04-01', 1365, 'Süd', 205, 1),
	('FADING', '2023-05-01', 1459, 'Süd', 206, 1),
	('FADING', '2023-06-01', 1538, 'Süd', 207, 1),
	('FADING', '2023-07-01', 1578, 'Süd', 208, 1),
	('FADING', '2023-08-01', 1420, 'Süd', 209, 1),
	('FADING', '2023-09-01', 1126, 'Süd', 210, 1),
	('FADING', '2023-10-01', 933, 'Süd', 211, 1),
	('FADING', '2023-11-01', 914, 'Süd', 212, 1),
	('FADING', '2023-12-01', 916, 'Süd', 213, 1),
	('FADING', '2024-01-01', 567, 'Süd', 214, 1),
	('FADING', '2024-02-01', 461, 'Süd', 215, 1),
	('FADING', '2024-03-01', 566, 'Süd', 216, 1),
	('FADING', '2024-04-01', 550, 'Süd', 217, 1),
	('FADING', '2024-05-01', 545, 'Süd', 218, 1),
	('FADING', '2024-06-01', 520, 'Süd', 219, 1),
	('FADING', '2024-07-01', 527, 'Süd', 220, 1),
	('FADING', '2024-08-01', 371, 'Süd', 221, 1),
	('FADING', '2024-09-01', 275, 'Süd', 222, 1),
	('FADING', '2024-10-01', 234, 'Süd', 223, 1),
	('FADING', '2024-11-01', 191, 'Süd', 224, 1),
	('FADING', '2024-12-01', 182, 'Süd', 225, 1),
	('007', '2025-01-03', 133, 'Süd', 226, 1),
	('NEW', '2025-01-03', 300, 'North', 227, 1);
INSERT INTO public.on_order VALUES
	('007', 'North', '2025-01-20', 48, 1, 10),
	('PROMOTED', 'North', '2024-12-30', 30, 2, 10);
INSERT INTO public.stock VALUES
	('007', 'North', 20, 5, NULL, NULL, 1, 9),
	('007', 'Süd', 900, NULL, 50, 0.85, 2, 9),
	('FADING', 'North', 700, NULL, NULL, NULL, 3, 9),
	('FADING', 'Süd', 0, NULL, NULL, NULL, 4, 9),
	('PROMOTED', 'North', 40, NULL, NULL, NULL, 5, 9),
	('OLD', 'North', 6, NULL, NULL, NULL, 6, 9),
	('NEW', 'North', 100, NULL, NULL, NULL, 7, 9);
INSERT INTO public.stockouts VALUES
	('007', '2024-05-10', NULL, NULL, 1, 4),
	('FADING', '2024-08-05', 'Süd', '2024-08-20', 2, 4);
INSERT INTO public.supersessions VALUES
	('OLD', 'NEW', '2024-03-01', 2, 1, 3);
SELECT pg_catalog.setval('public.closed_days_forecaster_row_seq', 1, true);
SELECT pg_catalog.setval('public.corrections_forecaster_row_seq', 1, true);
SELECT pg_catalog.setval('public.drivers_forecaster_row_seq', 52, true);
SELECT pg_catalog.setval('public.events_forecaster_row_seq', 6, true);
SELECT pg_catalog.setval('public.forecaster_run_run_id_seq', 5, true);
SELECT pg_catalog.setval('public.items_forecaster_row_seq', 5, true);
SELECT pg_catalog.setval('public.movements_forecaster_row_seq', 227, true);
SELECT pg_catalog.setval('public.on_order_forecaster_row_seq', 2, true);
SELECT pg_catalog.setval('public.stock_forecaster_row_seq', 7, true);
SELECT pg_catalog.setval('public.stockouts_forecaster_row_seq', 2, true);
SELECT pg_catalog.setval('public.supersessions_forecaster_row_seq', 1, true);
ALTER TABLE ONLY public.closed_days
    ADD CONSTRAINT closed_days_pkey PRIMARY KEY (forecaster_row);
ALTER TABLE ONLY public.corrections
    ADD CONSTRAINT corrections_pkey PRIMARY KEY (forecaster_row);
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
ALTER TABLE ONLY public.on_order
    ADD CONSTRAINT on_order_pkey PRIMARY KEY (forecaster_row);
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
ALTER TABLE ONLY public.forecaster_batch
    ADD CONSTRAINT pk_forecaster_batch PRIMARY KEY (batch_id);
ALTER TABLE ONLY public.forecaster_change
    ADD CONSTRAINT pk_forecaster_change PRIMARY KEY (batch_id, sku, field, month_start);
ALTER TABLE ONLY public.forecaster_cleaning
    ADD CONSTRAINT pk_forecaster_cleaning PRIMARY KEY (run_id, sku, month_start);
ALTER TABLE ONLY public.forecaster_edit
    ADD CONSTRAINT pk_forecaster_edit PRIMARY KEY (sku, field, month_start);
ALTER TABLE ONLY public.forecaster_forecast
    ADD CONSTRAINT pk_forecaster_forecast PRIMARY KEY (run_id, sku, month_start);
ALTER TABLE ONLY public.forecaster_history
    ADD CONSTRAINT pk_forecaster_history PRIMARY KEY (run_id, sku, month_start);
ALTER TABLE ONLY public.forecaster_learned
    ADD CONSTRAINT pk_forecaster_learned PRIMARY KEY (run_id);
ALTER TABLE ONLY public.forecaster_lease
    ADD CONSTRAINT pk_forecaster_lease PRIMARY KEY (id);
ALTER TABLE ONLY public.forecaster_location
    ADD CONSTRAINT pk_forecaster_location PRIMARY KEY (run_id, sku, location, month_start);
ALTER TABLE ONLY public.forecaster_member
    ADD CONSTRAINT pk_forecaster_member PRIMARY KEY (edition, sku);
ALTER TABLE ONLY public.forecaster_orders
    ADD CONSTRAINT pk_forecaster_orders PRIMARY KEY (run_id, sku, location);
ALTER TABLE ONLY public.forecaster_part
    ADD CONSTRAINT pk_forecaster_part PRIMARY KEY (run_id, sku, table_name, first_month);
ALTER TABLE ONLY public.forecaster_run
    ADD CONSTRAINT pk_forecaster_run PRIMARY KEY (run_id);
ALTER TABLE ONLY public.forecaster_sku
    ADD CONSTRAINT pk_forecaster_sku PRIMARY KEY (run_id, sku);
ALTER TABLE ONLY public.forecaster_state
    ADD CONSTRAINT pk_forecaster_state PRIMARY KEY (id);
ALTER TABLE ONLY public.forecaster_stockout
    ADD CONSTRAINT pk_forecaster_stockout PRIMARY KEY (run_id, sku, month_start);
ALTER TABLE ONLY public.stock
    ADD CONSTRAINT stock_pkey PRIMARY KEY (forecaster_row);
ALTER TABLE ONLY public.stockouts
    ADD CONSTRAINT stockouts_pkey PRIMARY KEY (forecaster_row);
ALTER TABLE ONLY public.supersessions
    ADD CONSTRAINT supersessions_pkey PRIMARY KEY (forecaster_row);
CREATE INDEX ix_forecaster_closed_days ON public.closed_days USING btree (date);
CREATE INDEX ix_forecaster_corrections ON public.corrections USING btree (sku);
CREATE INDEX ix_forecaster_drivers ON public.drivers USING btree (date);
CREATE INDEX ix_forecaster_items ON public.items USING btree (sku);
CREATE INDEX ix_forecaster_member_code ON public.forecaster_member USING btree (edition, code_hash);
CREATE INDEX ix_forecaster_movements ON public.movements USING btree (sku, date);
CREATE INDEX ix_forecaster_on_order ON public.on_order USING btree (sku);
CREATE INDEX ix_forecaster_stock ON public.stock USING btree (sku);
CREATE INDEX ix_forecaster_stockouts ON public.stockouts USING btree (sku, date);
CREATE TRIGGER forecast_overrides_stamp BEFORE UPDATE ON public.forecast_overrides FOR EACH ROW WHEN (((new.quantity <> old.quantity) OR (new.month_start <> old.month_start) OR (lower(TRIM(BOTH FROM new.sku)) <> (old.sku_key)::text))) EXECUTE FUNCTION public.forecast_overrides_stamp();
