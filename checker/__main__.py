from checker.exits import guarded


@guarded()
def run() -> None:
    # Imported inside the guard, so that Ctrl-C or a broken installation cannot exit with the code of a verdict.
    from checker.cli.__main__ import run as run_liftcheck

    run_liftcheck()


if __name__ == "__main__":
    run()
