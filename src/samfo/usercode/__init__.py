"""Loads a user's files and objects, and digests what they hold."""
