"""What every topic shares: argument checks, numerics, saving, and where the course is kept."""
