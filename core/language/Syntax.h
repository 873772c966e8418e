#pragma once

#include "language/Annotation.h"
#include "language/Token.h"

#include <QList>

#include <optional>
#include <vector>

namespace edip {

enum class Operator { None, Add, Subtract, Multiply, Divide, ShiftLeft, ShiftRight, And, Or, Xor };

struct Expression;

/// The parser limits how deep operands nest, with one exception: in `(a+b+c)+d+e` each operator is
/// the first operand of the next, and such a chain can be as long as its line. So nothing may
/// follow first operands by recursion. A copy shares the list, and the destructor is a loop.
struct Operands : QList<Expression> {
    Operands() = default;
    Operands(const Operands &) = default;
    Operands(Operands &&) = default;
    Operands &operator=(const Operands &) = default;
    Operands &operator=(Operands &&) = default;
    ~Operands();
};

struct Expression {
    enum class Kind {
        Number,         ///< `value`
        String,         ///< `text`; a number too if it is one character
        Bytes,          ///< `bytes`, written in braces
        FileName,       ///< `text`
        Constant,       ///< `text`
        StringConstant, ///< !`text`!
        Call,           ///< `text`(`operands`)
        StringCall,     ///< !`text`(`operands`)!
        Negation,       ///< of the one operand
        Binary,         ///< `op` on two operands
        Assignment,     ///< to the constant that is the first operand; with `op` for += and such
        PreStep,        ///< ++a or --a; `value` is the step
        PostStep,       ///< a++ or a--
    };

    Kind kind = Kind::Number;
    TextRange range;
    int value = 0;
    QString text;
    QByteArray bytes;
    Operator op = Operator::None;
    Operands operands;
};

struct SyntaxError {
    TextRange range;
    QString message;
};

/// One line of source.
struct Statement {
    enum class Kind {
        Empty,
        Model,            ///< eDIP240-7 "title"
        Command,          ///< #ZL 0,0,"text"; `name` holds the letters
        Directive,        ///< Font: 1, <file>; `name` holds the keyword as written
        Calculation,      ///< x = 5, or x++; the one argument is the whole of it
        StringDefinition, ///< !name! = "text", 13
        CodeMapping,      ///< 'äö' = $84, $94; `name` holds the characters
    };

    Kind kind = Kind::Empty;
    TextRange range; ///< Without indentation and comment.
    QString name;
    TextRange nameRange;
    std::vector<Expression> arguments;
    std::optional<Expression> page; ///< In square brackets after a directive's number.

    QString comment; ///< Without the semicolon.
    Annotation annotation;

    /// Kind, name and the arguments before the error are still set where they could be read.
    std::optional<SyntaxError> error;
};

} // namespace edip
