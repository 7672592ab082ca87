"""Tables in text, workbooks and JSON: their headers, dates and numbers."""
