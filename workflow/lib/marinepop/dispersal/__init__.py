"""How larvae get from patch to patch: channel model, kernel density estimate, random walk."""
