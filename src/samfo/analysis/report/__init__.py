"""The report: one offline HTML page, with its figures and tables beside it."""
