name: pressure_vessel  # Pressure vessel, stepped thicknesses
