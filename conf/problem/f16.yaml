name: f16  # Six-hump camel
