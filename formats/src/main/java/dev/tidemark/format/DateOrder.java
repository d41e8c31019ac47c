package dev.tidemark.format;

/** The order of day, month and year in dates that are written in digits, such as 03/04/2024. */
public enum DateOrder {
    /** Day, month, year: 03/04/2024 is in April. */
    DMY,
    /** Month, day, year: 03/04/2024 is in March. */
    MDY,
    /** Year, month, day: 24/04/03 is in April 2024. */
    YMD
}
