mod cases;

use super::*;
