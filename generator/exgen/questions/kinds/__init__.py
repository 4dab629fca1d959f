"""One module per kind of question. Each is found by its `KIND`, or its `KINDS`."""
