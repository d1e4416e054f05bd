version = 1
bend = mpe
input = "Scarlett 2i2 (USB) #2"
legato = true
midi = none
range = G3-E5
scale = F# phrygian
transpose = -12
