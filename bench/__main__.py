import argparse

from . import tables

if __name__ == "__main__":
    known = {"peers": tables.peers, "release": tables.release, "sizes": tables.sizes, "waits": tables.waits}
    parser = argparse.ArgumentParser("make bench JOBS=")
    parser.add_argument("jobs", nargs="*", help=f"any of {', '.join(known)}; all by default")
    if unknown := set(jobs := parser.parse_args().jobs or known) - set(known):
        parser.error(f"there is no job {unknown.pop()!r}")
    print(tables.machine())
    for job in jobs:
        print(f"\n{known[job]().to_string()}", flush=True)
