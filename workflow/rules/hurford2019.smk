# Hurford, Wang & Zhao (2019). Its sites go through the same fit and solver rules as a user's.

from marinepop.pipeline import hurford2019_plan

HURFORD = {
    "records": str(RESOURCES / "hurford2019/site_monthly_means.csv"),
    "counts": str(RESOURCES / "hurford2019/bcb_lice_counts.csv"),
    "points": str(RESOURCES / "hurford2019/laboratory_points.csv"),
    "positions": str(RESOURCES / "hurford2019/site_positions.csv"),
    "land": str(RESOURCES / "hurford2019/world_outline.geojson"),
}
HURFORD_SITES = hurford2019_plan.site_entries(config["hurford2019"], HURFORD["records"])
SITES.update(HURFORD_SITES)


