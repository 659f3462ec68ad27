# Reads part,time,event and fits a Weibull to each part with survreg.fit. Prints the seconds taken.
library(survival)
control <- survreg.control()
extreme <- survreg.distributions$extreme

seconds <- system.time({
  lives <- read.csv(commandArgs(TRUE)[1], colClasses = c("character", "numeric", "integer"))
  for (rows in split(seq_len(nrow(lives)), lives$part)) {
    y <- cbind(log(lives$time[rows]), lives$event[rows])
    # A part with no failure has no fit.
    try(suppressWarnings(survreg.fit(matrix(1, length(rows), 1), y, NULL, NULL, NULL, control, extreme)), silent = TRUE)
  }
})
cat(seconds[["elapsed"]], "\n")
