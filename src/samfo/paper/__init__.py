"""All that is about the SA-MFO paper: its studies, claims, published designs and numbering."""
