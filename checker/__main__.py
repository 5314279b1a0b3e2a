from checker.exits import guarded


@guarded()
def run() -> None:
    # Here, so that Ctrl-C or a broken installation cannot end the imports with the exit code of a verdict.
    from checker.cli.__main__ import run as run_liftcheck

    run_liftcheck()


if __name__ == "__main__":
    run()
