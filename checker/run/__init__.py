"""Check designs: read each one, choose its rules, apply them and gather its report."""
