"""How far demand may fall from what is expected. Forecasting measures it for the outlook."""
