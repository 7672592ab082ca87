"""A real one-node Slurm on loopback, in network and mount namespaces of its own."""

import os
import shutil
import socket
import subprocess
import time
from contextlib import ExitStack, contextmanager

PROGRAMS = ("slurmctld", "slurmd", "sbatch", "munged", "mungekey", "ip", "unshare", "nsenter")
SETTINGS = """\
ClusterName=test
SlurmctldHost={host}(127.0.0.1)
CommunicationParameters=NoInAddrAny,NoCtldInAddrAny
SlurmUser=root
AuthInfo=socket={folder}/munge.sock
StateSaveLocation={folder}/state
SlurmdSpoolDir={folder}/spool
SlurmctldPidFile={folder}/slurmctld.pid
SlurmdPidFile={folder}/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
JobAcctGatherType=jobacct_gather/none
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_Core_Memory
SchedulerParameters=batch_sched_delay=0,sched_interval=1
MinJobAge=43200
ReturnToService=2
SlurmdParameters=config_overrides
NodeName={host} NodeAddr=127.0.0.1 CPUs={cpus} RealMemory=16000
PartitionName=main Nodes=ALL Default=YES State=UP
"""


def why_unavailable():
    """What keeps this machine from running the cluster, or None."""
    if missing := [program for program in PROGRAMS if not shutil.which(program)]:
        return f"Slurm is absent (no {', '.join(missing)})"
    if os.geteuid() != 0 or subprocess.run(["unshare", "-n", "-m", "true"]).returncode:
        return "a private Slurm needs root, and namespaces"
    return None


def wait_for(condition, seconds=60):
    deadline = time.monotonic() + seconds
    while not (outcome := condition()):
        assert time.monotonic() < deadline, f"still waiting after {seconds} s"
        time.sleep(0.1)
    return outcome


@contextmanager
def private_slurm(folder, cpus):
    """Start the daemons, and yield the words that run a command inside their namespaces."""
    for name in ("etc", "state", "spool"):
        (folder / name).mkdir()
    host = socket.gethostname().split(".")[0]
    (folder / "etc/slurm.conf").write_text(SETTINGS.format(host=host, folder=folder, cpus=cpus))

    with ExitStack() as running:

        def start(name, *command):
            log = running.enter_context((folder / f"{name}.log").open("w"))
            process = running.enter_context(subprocess.Popen(command, stdout=log, stderr=log))
            running.callback(process.terminate)
            return process

        ready = folder / "ready"
        hold = ("sh", "-c", 'touch "$0" && exec sleep infinity', ready)
        holder = start("namespaces", "unshare", "-n", "-m", *hold)
        wait_for(ready.exists)
        inside = ["nsenter", "-n", "-m", "-t", str(holder.pid)]
        for command in (
            ["ip", "link", "set", "lo", "up"],
            # Without a second address the daemons cannot resolve their host.
            ["ip", "address", "add", "127.0.0.2/8", "dev", "lo"],
            # SLURM_CONF would not do: Snakemake's job-step plugin removes it.
            ["mount", "--bind", folder / "etc", "/etc/slurm"],
            ["mungekey", "--create", "--keyfile", folder / "munge.key"],
        ):
            subprocess.run([*inside, *command], check=True)
        files = [f"--{kind}-file={folder}/munge.{kind}" for kind in ("key", "pid", "seed")]
        start("munged", *inside, "munged", "-F", "-f", f"--socket={folder}/munge.sock", *files)
        wait_for((folder / "munge.sock").exists)
        start("slurmctld", *inside, "slurmctld", "-D", "-c")
        start("slurmd", *inside, "slurmd", "-D")
        state = [*inside, "sinfo", "--noheader", "--format=%t"]
        wait_for(lambda: subprocess.run(state, capture_output=True).stdout.strip() == b"idle")
        running.callback(subprocess.run, [*inside, "scancel", "--user=root"])
        yield inside
