"""The sketches, questions and exercises of the notebooks: one module for each notebook."""
