package org.windlass.plugins.gis;

/** What a reader looks for in a file that may hold any shapes. */
enum Wanted {
    POINTS("points", "layout_crs", "layout_crs: EPSG:4326"),
    OUTLINES("polygons or lines", "crs beside the file's name", "crs: EPSG:4326 beside the file's name");

    final String shapes;

    /** Where a project names the coordinate system of such a file. */
    final String crsKey;

    /** What a project writes for such a file in degrees. */
    final String inDegrees;

    Wanted(String shapes, String crsKey, String inDegrees) {
        this.shapes = shapes;
        this.crsKey = crsKey;
        this.inDegrees = inDegrees;
    }

    /** A file with both kinds is for both readers. One with neither is the layout reader's, which says what it lacks. */
    boolean claims(boolean points, boolean outlines) {
        return this == OUTLINES ? outlines : points || !outlines;
    }
}
