name: dask
address: null  # a scheduler, as tcp://HOST:PORT; null starts a cluster on this machine
