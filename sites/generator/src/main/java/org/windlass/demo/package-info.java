/** Simulates the synthetic demo site and works out its true yield. Only {@code java.util.Random} and {@code StrictMath} are used, so every JDK writes the same text. */
package org.windlass.demo;
