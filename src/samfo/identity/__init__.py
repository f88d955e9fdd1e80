"""What makes two runs the same: versions of code, digests, and those of earlier releases."""
