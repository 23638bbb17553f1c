"""The `vodonorm` command, and `python -m checker` for where the scripts folder is not on PATH."""

import gc


def main() -> None:
    """Run the command line."""
    # Imports and checks build millions of objects and free few, so collections only cost time.
    gc.set_threshold(200_000, 50, 1000)
    from checker.cli.main import run

    run()


if __name__ == "__main__":
    main()
