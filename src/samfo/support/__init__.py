"""What every package may need: files, configs, processes, digests and wording."""
