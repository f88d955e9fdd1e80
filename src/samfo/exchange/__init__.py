"""The file formats in which results come from other tools and go to them."""
