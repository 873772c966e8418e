#include "language/Syntax.h"

namespace edip {

/// Each round takes over the operands of the first operand, and frees the list that held it.
Operands::~Operands()
{
    while (!isEmpty() && isDetached()) {
        QList<Expression> inner = std::move(front().operands);
        swap(inner);
    }
}

} // namespace edip
