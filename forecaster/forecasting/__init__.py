"""Stage 4, forecast: policy `classic` picks one model, and policy `auto` blends several."""
