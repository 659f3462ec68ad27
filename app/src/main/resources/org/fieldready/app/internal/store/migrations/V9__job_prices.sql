-- The prices that an import took from the costs of whole jobs. A row counts while its part still has that price.
CREATE TABLE job_prices (
    part TEXT NOT NULL,
    price TEXT NOT NULL,
    PRIMARY KEY (part, price)
);
