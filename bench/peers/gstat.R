# Automatic ordinary kriging with gstat, as ../process.mjs describes: Rscript gstat.R POINTS VALUES SIDE NEIGHBORS OUTPUT
suppressMessages(library(gstat))
arguments <- commandArgs(trailingOnly = TRUE)
read_doubles <- function(path) readBin(path, "double", file.size(path) / 8)
points <- matrix(read_doubles(arguments[1]), nrow = 2)
data <- data.frame(x = points[1, ], y = points[2, ], value = read_doubles(arguments[2]))
axis <- seq(0, 1, length.out = as.integer(arguments[3]))
places <- expand.grid(x = axis, y = axis)
now <- function() as.numeric(Sys.time())

input <- file("stdin", "r")
cat("{}\n")
while (length(command <- readLines(input, 1)) > 0) {
  if (command == "run") {
    start <- now()
    sample <- variogram(value ~ 1, ~ x + y, data)
    model <- suppressWarnings(fit.variogram(sample, vgm(NA, c("Exp", "Sph", "Mat"), NA, NA), fit.kappa = c(1, 1.5, 2.5)))
    fitted <- now()
    answer <- krige(value ~ 1, ~ x + y, data, places, model, nmax = as.numeric(arguments[4]), debug.level = 0)$var1.pred
    cat(sprintf('{"fit": %f, "evaluate": %f}\n', fitted - start, now() - fitted))
  } else {
    writeBin(answer, arguments[5])
    cat("{}\n")
  }
}
