import pytest


def pytest_addoption(parser):
    parser.addoption("--slow", action="store_true", help="also run the cells flagged slow")
    parser.addoption("--visible", action="store_true", help="run only the cells that the site shows")
    parser.addoption("--no-skips", action="store_true", help="fail if any test is skipped")


def pytest_sessionfinish(session):
    reporter = session.config.pluginmanager.get_plugin("terminalreporter")
    if session.config.getoption("--no-skips") and reporter.stats.get("skipped"):
        reporter.write_line("\nA test was skipped, which --no-skips forbids.", red=True)
        session.exitstatus = pytest.ExitCode.TESTS_FAILED
