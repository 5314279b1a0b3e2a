"""Studies that rest on several checks. They give results, and render nothing."""
