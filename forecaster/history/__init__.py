"""From stock movements to the monthly demand that models are fitted on."""
