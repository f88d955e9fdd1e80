"""What to run, as plain checked data: components, users' code, identities, plans and outcomes."""
