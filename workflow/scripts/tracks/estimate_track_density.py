from marinepop.answers.tracks.connectivity import TrackConnectivity
from marinepop.io.connectivity.patches import read_patches
from marinepop.io.remarks import Remarks
from marinepop.io.results.daily_matrices import write_daily_matrices
from marinepop.io.tracks.formats import open_tracks
from marinepop.pipeline.job import job

with job(snakemake):
    settings, remarks = snakemake.params.settings, Remarks()
    tracks = settings["tracks"] | {"encoding": settings.get("encoding")}
    patches = read_patches(settings["patches"], settings)
    files = open_tracks(tracks["files"], tracks, remarks)
    result = TrackConnectivity(files, patches, tracks, remarks)
    write_daily_matrices(
        result.matrices(),
        [day - result.days[0] for day in result.days],
        patches.index.tolist(),
        snakemake.output.daily,
        remarks.notes + remarks.warnings,
    )
