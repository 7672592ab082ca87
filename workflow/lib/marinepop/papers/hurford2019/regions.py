"""The paper's sites, by region. NL31 is Newfoundland at the salinity assumed elsewhere."""

WARM = ("CH", "IM3", "IM4")
PACIFIC = ("BCB", "BCC", "BCV")
ATLANTIC = ("NS", "NB", "NL31")
NORWAY = ("NIN", "NLI")

REGIONS = {
    "Chile and Ireland": WARM,
    "British Columbia": PACIFIC,
    "Atlantic Canada": ATLANTIC,
    "Norway": NORWAY,
}
# The eleven sites that the paper compares. Lice die out at NL itself, so NL31 stands in for it.
COMPARED = (*WARM, *PACIFIC, *ATLANTIC, *NORWAY)
SITES = (*WARM, *PACIFIC, "NS", "NB", "NL", "NL31", *NORWAY)
# The sites at which the paper has ignoring the seasons matter most.
WARM_SUMMERS = [*WARM, "NLI"]
