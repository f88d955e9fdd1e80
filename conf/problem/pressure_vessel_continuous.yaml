name: pressure_vessel_continuous  # Pressure vessel, any thickness
