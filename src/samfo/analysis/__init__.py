"""Statistics on data frames of runs. It knows neither the store nor any one study."""
