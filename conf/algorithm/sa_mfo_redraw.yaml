# SA-MFO that draws a coordinate anew when it leaves the box, for sweeps beside the default
name: sa_mfo
boundary: redraw
