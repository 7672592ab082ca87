# Invented farms and tracks. A real study needs thousands of particles from each farm.
papers: []
networks:
  drifting:
    patches: farms.csv
    tracks:
      files: tracks.csv
      days: 8
      bandwidth: 1.5
