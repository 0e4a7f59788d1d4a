; Copies a message to the screen.
screen = $0400
cursor = $FB

        .org $0600
start:  ldx #0
loop:   LDA message,X     ; a label that is still to come
        beq done
        Sta screen,x
        inx
        bne loop
done:   stx cursor        ; in the zero page, so two bytes
        jmp (vector)

message: .byte "HI", 0
vector:  .word start
