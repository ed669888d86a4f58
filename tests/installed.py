"""The plugin as a user has it: from its zip, in a scratch profile, driven by `qgis_process`."""

import json
import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

ROOT = Path(__file__).parent.parent


def build_zip(folder):
    return Path(subprocess.check_output([sys.executable, ROOT / "tools" / "package.py", folder], text=True).strip())


def without_network():
    """A command prefix, where the machine allows one."""
    prefix = ["unshare", "--net"] if os.geteuid() == 0 else ["unshare", "--map-root-user", "--net"]
    return prefix if subprocess.run([*prefix, "true"], capture_output=True).returncode == 0 else []


class Profile:
    def __init__(self, folder):
        self.folder = Path(folder)
        with zipfile.ZipFile(build_zip(self.folder)) as archive:
            archive.extractall(self.folder / "profiles" / "default" / "python" / "plugins")
        # No venv and no checkout: only what the zip holds can be imported.
        self.environment = {
            **{name: value for name, value in os.environ.items() if name.startswith("OPENBLAS")},
            "PATH": "/usr/bin:/usr/sbin",
            "LANG": "C.UTF-8",
            "HOME": str(self.folder),
            "XDG_RUNTIME_DIR": str(self.folder),
            "QT_QPA_PLATFORM": "offscreen",
            "QGIS_CUSTOM_CONFIG_PATH": str(self.folder),
        }

    def process(self, *arguments, prefix=(), **environment):
        # Debian 12's wrapper script passes an option that only the desktop knows.
        program = shutil.which("qgis_process.bin") or "qgis_process"
        return subprocess.run(
            [*prefix, program, *arguments],
            env={**self.environment, **environment},
            cwd=self.folder,
            capture_output=True,
            text=True,
        )

    def enable(self):
        self.process("plugins", "enable", "gang_predictor").check_returncode()
        return self

    def run(self, algorithm, parameters, **options):
        """The algorithm's results. A failure raises with what was printed."""
        pairs = [f"{name}={value}" for name, value in parameters.items()]
        done = self.process("--json", "run", algorithm, "--", *pairs, **options)
        if done.returncode:
            raise RuntimeError(done.stderr + done.stdout)
        return json.loads(done.stdout)["results"]
