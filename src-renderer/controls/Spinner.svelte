<span aria-hidden="true"></span>

<style>
  span {
    flex: none;
    width: 14px;
    height: 14px;
    border: 2px solid var(--accent);
    border-right-color: transparent;
    border-radius: 50%;
    /* In steps, to leave the processor to the search on machines that draw in software. */
    animation: turn 1.6s steps(8) infinite;
  }
  @keyframes turn {
    to {
      rotate: 1turn;
    }
  }
</style>
