"""The procedures that make tracked runs: sweeps, studies and tunings."""
