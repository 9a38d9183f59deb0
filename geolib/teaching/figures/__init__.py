"""Pictures that need no script: stills, thumbnails and sketches."""
