"""Statistics and figures from data frames. It knows neither the store nor any one study."""
