"""What a traction lift has and other lifts do not."""
