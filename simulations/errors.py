"""The failure that the commands report without a traceback."""


class SolverError(Exception):
    """A solver is missing or faulty, or gave no result that can be trusted."""
