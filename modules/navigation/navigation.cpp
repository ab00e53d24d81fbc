#include "navigation/navigation.h"
